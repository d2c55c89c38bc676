package dev.binderemu.cli.internal;

import java.nio.file.Path;
import java.util.Optional;

/**
 * The folder that this command runs from, as {@code bin/binder} names it.
 *
 * @param archives where the class data archives for this version of Java belong
 */
public record Distribution(Path root, Path archives) {
    public static Optional<Distribution> current() {
        String root = System.getProperty("binder.distribution");
        String archives = System.getProperty("binder.archives");
        return root == null || archives == null
                ? Optional.empty()
                : Optional.of(new Distribution(Path.of(root), Path.of(archives)));
    }

    public static Distribution require() {
        return current()
                .orElseThrow(() -> new CommandFailure("This command needs its distribution. Run it as bin/binder."));
    }

    public Path launcher() {
        return root.resolve("bin").resolve("binder");
    }

    public Path jar() {
        return root.resolve("lib").resolve("binder.jar");
    }

    public Path examples() {
        return root.resolve("examples").resolve("examples.jar");
    }

    /** For commands and services. */
    public Path archive() {
        return archives.resolve("binder.jsa");
    }

    /** For the zygote's children. */
    public Path appArchive() {
        return archives.resolve("app.jsa");
    }
}
