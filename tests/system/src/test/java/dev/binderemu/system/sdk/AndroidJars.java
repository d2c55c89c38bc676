package dev.binderemu.system.sdk;

import java.nio.file.Path;

/** Android 14's classes and sources, which the Maven profile {@code framework-interfaces} downloads. */
final class AndroidJars {
    static final String PROPERTY = "binder.android14-jar";
    static final String WHY_DISABLED = "needs the Maven profile framework-interfaces, which downloads Android 14";

    private AndroidJars() {}

    static Path classes() {
        return Path.of(System.getProperty(PROPERTY));
    }

    static Path sources() {
        return classes().resolveSibling("android-all-sources.jar");
    }
}
