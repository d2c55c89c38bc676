package dev.binderemu.testkit.internal.docker;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Scanner;

/** The image that the project's compose file builds. The build puts a copy of that file beside this class. */
public final class DefaultImage {
    private DefaultImage() {}

    public static String name() {
        InputStream compose = requireNonNull(DefaultImage.class.getResourceAsStream("docker-compose.yml"));
        try (Scanner text = new Scanner(compose, StandardCharsets.UTF_8)) {
            return text.findAll("image: (\\S+)").findFirst().orElseThrow().group(1);
        }
    }
}
