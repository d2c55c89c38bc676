package dev.binderemu.system.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs Jazzer on one {@link Target}. Jazzer is on the class path only in the {@code fuzz} profile. */
public final class Fuzz {
    private static final String JAZZER = "com.code_intelligence.jazzer.";

    /**
     * Three report what the targets do on purpose: open a socket, and look a class up by a name in a Parcel. The last
     * throws on Netty's queues.
     */
    private static final List<String> UNWANTED_HOOKS =
            List.of("ServerSideRequestForgery", "ReflectiveCall", "Deserialization", "UnsafeSanitizer");

    private static Target target;

    private Fuzz() {}

    /** Takes a target's name and a number of seconds. */
    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        System.setProperty("io.netty.leakDetection.level", "paranoid");
        Path folder = Path.of("target", "fuzz", args[0]);
        Files.createDirectories(folder.resolve("corpus"));
        String[] options = {
            "--target_class=" + Fuzz.class.getName(),
            "--target_args=" + args[0] + " " + folder.resolve("corpus"),
            "--instrumentation_includes=dev.binderemu.**:android.**:io.rsocket.**",
            "--disabled_hooks="
                    + UNWANTED_HOOKS.stream()
                            .map(hook -> JAZZER + "sanitizers." + hook)
                            .collect(Collectors.joining(":")),
            "--reproducer_path=" + folder,
            "--keep_going=20",
            "-artifact_prefix=" + folder + "/",
            "-max_total_time=" + args[1],
            "-max_len=8192",
            "-timeout=60",
            "-print_final_stats=1",
            folder.resolve("corpus").toString()
        };
        Class.forName(JAZZER + "Jazzer").getMethod("main", String[].class).invoke(null, (Object) options);
    }

    /** The target is made only now, since Jazzer sees no class that was loaded before it. */
    public static void fuzzerInitialize(String[] args) throws IOException {
        target = Target.named(args[0]);
        int count = 0;
        for (byte[] seed : target.seeds()) {
            Files.write(Path.of(args[1], "seed-" + count++), seed);
        }
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        target.feed(input);
    }

    public static void fuzzerTearDown() throws IOException {
        target.close();
    }

    /** The content of each file with this ending, in any depth of a folder that may be missing. */
    static List<byte[]> filesIn(Path folder, String ending) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder)) {
            List<byte[]> contents = new ArrayList<>();
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                if (file.toString().endsWith(ending)) {
                    contents.add(Files.readAllBytes(file));
                }
            }
            return contents;
        }
    }
}
