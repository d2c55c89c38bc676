package dev.binderemu.runtime.internal.process;

import java.net.URL;
import org.jspecify.annotations.Nullable;

/** Finds Android's own classes ahead of ours, where they would throw "Stub!" or miss their native code. */
public final class ClassPathOrder {
    private static volatile boolean runtimeIsFirst;

    private ClassPathOrder() {}

    /** @throws IllegalStateException with the remedy */
    public static void requireRuntimeFirst() {
        if (!runtimeIsFirst) {
            requireFirst("runtime", ClassPathOrder.class, "android.os.Binder");
            requireFirst("runtime", ClassPathOrder.class, "android.os.Parcel");
            runtimeIsFirst = true;
        }
    }

    /**
     * Loads no class, since the wrong one may not even link.
     *
     * @param member a class that only the library has
     */
    public static void requireFirst(String library, Class<?> member, String androidClass) {
        String ours = origin(member, member.getName());
        String found = origin(member, androidClass);
        if (ours != null && found != null && !found.equals(ours)) {
            throw new IllegalStateException(androidClass + " comes from " + found + " and not from the emulator's "
                    + library + ". The classes of an android.jar only throw \"Stub!\" or do nothing on a JVM. Put"
                    + " dev.binderemu:" + library + " ahead of that jar on the test class path, or take the jar off"
                    + " it. With Maven, declare the " + library + " dependency first. With Gradle, make the jar"
                    + " compileOnly.");
        }
    }

    /** The jar or the folder. */
    private static @Nullable String origin(Class<?> member, String className) {
        String file = "/" + className.replace('.', '/') + ".class";
        URL found = member.getResource(file);
        return found == null ? null : found.toString().replace(file, "").replaceAll("^(jar:)?file:|!$", "");
    }
}
