package dev.binderemu.zygote.internal;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;

/** Apart from {@link TestApp}, whose JVM does not have the zygote's classes. */
public final class Forks {
    private Forks() {}

    public static ForkRequest testApp(String... arguments) {
        URI classes = URI.create(TestApp.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toString());
        return new ForkRequest(TestApp.class.getName(), List.of(arguments))
                .classPath(Path.of(classes).toString());
    }
}
