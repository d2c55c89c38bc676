package dev.binderemu.system.aidl.classic;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Generates and compiles the stubs of this package with the aidl command that Debian ships, Android 10's. */
final class DebianStubs {
    private static final String CLASSIC = "src/test/aidl/dev/binderemu/system/aidl/classic/";
    private static final String VERSIONED = "src/test/aidl-versioned/dev/binderemu/system/aidl/versioned/";

    private DebianStubs() {}

    /** Gives the folder of the classes. */
    static Path build(Path folder) throws IOException, InterruptedException {
        boolean installed = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(entry -> Files.isExecutable(Path.of(entry, "aidl")));
        assumeTrue(installed || Boolean.getBoolean("binder.ci"), "Debian's aidl package is not installed");

        Path sources = folder.resolve("sources");
        Path framework = folder.resolve("framework.aidl");
        Files.createDirectories(folder);
        Files.writeString(framework, "parcelable android.os.Bundle;\n");
        for (String type : List.of("IClassic", "IListener", "Settings")) {
            aidl(sources, "-Isrc/test/aidl", "-p" + framework, CLASSIC + type + ".aidl");
        }
        aidl(sources, "--version=3", VERSIONED + "IVersioned.aidl");
        return javac(sources, folder.resolve("classes"));
    }

    private static void aidl(Path output, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("aidl", "--lang=java", "--out=" + output));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String said = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(said).isZero();
    }

    private static Path javac(Path sources, Path classes) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", classes.toString()));
        try (Stream<Path> files = Files.walk(sources)) {
            files.filter(Files::isRegularFile).forEach(file -> arguments.add(file.toString()));
        }
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, said, said, arguments.toArray(String[]::new));
        assertThat(status).as(said.toString(UTF_8)).isZero();
        return classes;
    }
}
