package dev.binderemu.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/**
 * What a jar's manifest says about running it.
 *
 * @param appClass the application's own class, which in a Spring Boot jar is not the main class
 */
public record ExecutableJar(String mainClass, String appClass) {
    public static ExecutableJar read(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new CommandFailure("There is no file " + file + ".");
        }
        try (JarFile jar = new JarFile(file.toFile())) {
            Attributes attributes = Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new)
                    .getMainAttributes();
            String main = Objects.toString(attributes.getValue(Attributes.Name.MAIN_CLASS), "")
                    .strip();
            if (main.isEmpty()) {
                throw new CommandFailure("The manifest of " + file + " has no Main-Class."
                        + " Name the class with 'binder run --class-path " + file + " CLASS'.");
            }
            return new ExecutableJar(
                    main,
                    Objects.toString(attributes.getValue("Start-Class"), main).strip());
        } catch (IOException e) {
            throw new CommandFailure("Cannot read " + file + " as a jar: " + e.getMessage() + ".", e);
        }
    }
}
