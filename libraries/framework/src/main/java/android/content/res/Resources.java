package android.content.res;

/** A placeholder for the signatures that name this type. Robolectric has the real one. */
public class Resources {
    public static class NotFoundException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public NotFoundException() {}

        public NotFoundException(String name) {
            super(name);
        }
    }

    public final class Theme {
        Theme() {}
    }

    Resources() {}
}
