package android.content;

import android.util.AndroidException;

/** A placeholder for the signatures that name this type. Robolectric has the real one. */
public class IntentSender {
    public static class SendIntentException extends AndroidException {
        private static final long serialVersionUID = 1L;

        public SendIntentException() {}

        public SendIntentException(String name) {
            super(name);
        }
    }

    IntentSender() {}
}
