package dev.binderemu.robolectric.internal.sandbox;

import android.os.Parcel;
import org.jspecify.annotations.Nullable;

/** Android's boot class loader, which does not know the app's classes. In a sandbox, the framework's own loader would. */
final class FrameworkLoader extends ClassLoader {
    static final FrameworkLoader INSTANCE = new FrameworkLoader();

    private static final String FRAMEWORK =
            "(android\\.(?!support\\.|arch\\.)|com\\.android\\.internal\\.|org\\.robolectric\\.).*";

    private FrameworkLoader() {
        super("BootClassLoader", ClassLoader.getPlatformClassLoader());
    }

    /** The loader that Android would have in this one's place. Only a remote process keeps the app's classes apart. */
    static ClassLoader inPlaceOf(@Nullable ClassLoader loader) {
        boolean framework = loader == Parcel.class.getClassLoader() && loader != SandboxState.appLoader();
        return loader == null || framework ? INSTANCE : loader;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (!name.matches(FRAMEWORK)) {
            throw new ClassNotFoundException(name);
        }
        return Parcel.class.getClassLoader().loadClass(name);
    }
}
