package dev.binderemu.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.binderemu.cli.internal.Shell.Job;
import dev.binderemu.cli.internal.Shell.Result;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code ./binder} in a checkout of its own, where Maven's place is taken by a copy of what it has just built. */
class ScriptIT {
    private static final String JAVA_CHECK = "tools/cli/src/main/dist/lib/java.sh";

    private Path directory;
    private Path checkout;
    private Shell shell;

    @BeforeEach
    void checkOut(@TempDir Path folder) throws IOException {
        directory = folder;
        checkout = folder.resolve("a checkout");
        for (String file : new String[] {"binder", JAVA_CHECK, "pom.xml", "tools/cli/pom.xml"}) {
            writeScript(checkout.resolve(file), Files.readString(Path.of("../..", file)));
        }
        writeScript(folder.resolve("tools/mvn"), """
                #!/bin/sh
                echo "$*" >> builds
                echo '[INFO] Building cli 0.1.0                  [2/2]'
                mkdir -p tools/cli/target/distribution
                cp -R "$BUILT" tools/cli/target/distribution/binder
                touch tools/cli/target/distribution/built
                echo '[INFO] BUILD SUCCESS'
                """);
        shell = new Shell(checkout.resolve("binder"), folder)
                .with("PATH", folder.resolve("tools") + File.pathSeparator + System.getenv("PATH"))
                .with("BUILT", Shell.DISTRIBUTION.toString())
                .with("BINDER_OPTIMIZE", "0");
    }

    @Test
    void buildsOnceForTwoCallersAndAgainOnlyWhenStale() throws IOException {
        Files.createDirectories(checkout.resolve("target"));
        Files.createSymbolicLink(checkout.resolve("target/build.lock"), Path.of("2147483647"));
        Job other = shell.start("classpath");
        Result one = shell.binder("classpath");

        assertThat(one.ok()).isEqualTo(other.finish().ok()).hasLineCount(1);
        assertThat(one.out().strip().split(File.pathSeparator))
                .allMatch(jar -> Files.isRegularFile(Path.of(jar)) && jar.contains("a checkout"));
        assertThat(one.err() + other.finish().err()).containsOnlyOnce("[2/2] cli");
        assertThat(shell.binder("--version").err()).isEmpty();

        Files.setLastModifiedTime(checkout.resolve("tools/cli/target/distribution/built"), FileTime.fromMillis(0));
        shell.binder("--version").ok();
        assertThat(Files.readAllLines(checkout.resolve("builds"))).hasSize(2);
    }

    @Test
    void theBenchmarkIsBuiltOnlyWhenItIsAskedFor() throws IOException {
        writeScript(directory.resolve("tools/mvn"), """
                #!/bin/sh
                echo "$*" >> builds
                case $* in
                  *tools/cli*)
                    mkdir -p tools/cli/target/distribution
                    cp -R "$BUILT" tools/cli/target/distribution/binder
                    rm -r tools/cli/target/distribution/binder/bench
                    touch tools/cli/target/distribution/built ;;
                  *)
                    mkdir -p tests/benchmarks/target/peers
                    cp "$BUILT"/bench/benchmarks-* tests/benchmarks/target
                    cp "$BUILT"/bench/grpc-stub-* tests/benchmarks/target/peers ;;
                esac
                echo '[INFO] BUILD SUCCESS'
                """);
        Path builds = checkout.resolve("builds");

        shell.binder("--version").ok();
        assertThat(Files.readAllLines(builds)).singleElement().asString().contains("-DwithoutBenchmark");

        shell.binder("bench", "--help").ok();
        shell.binder("bench", "--help").ok();
        assertThat(Files.readAllLines(builds)).hasSize(2).last().asString().contains("-pl tests/benchmarks");
        assertThat(checkout.resolve("tools/cli/target/distribution/binder/bench"))
                .isDirectoryContaining("glob:**/benchmarks-*.jar")
                .isDirectoryContaining("glob:**/grpc-stub-*.jar");
    }

    @Test
    void theDistributionHasWhatItsHelpPointsTo() {
        for (String file : new String[] {"README.md", "docs/reference/scenarios.md", "docs/guides/tutorial.binder"}) {
            assertThat(Shell.DISTRIBUTION.resolve(file)).isNotEmptyFile();
        }
    }

    @Test
    void aFailedBuildShowsItsErrors() throws IOException {
        writeScript(directory.resolve("tools/mvn"), "#!/bin/sh\necho '[ERROR] Broken.java'; exit 1\n");

        Result result = shell.binder("status");

        assertThat(result.status()).isOne();
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("[ERROR] Broken.java", "build.log");
    }

    @Test
    void aJavaThatIsTooOldGetsOneLine() throws IOException {
        Path old = directory.resolve("old java");
        for (String version : new String[] {"1.8.0_402", "11.0.22"}) {
            writeScript(old.resolve("bin/java"), "#!/bin/sh\necho 'openjdk version \"" + version + "\" 2024' >&2\n");

            shell.with("JAVA_HOME", old.toString()).binder("demo").failsWith(1, version, "17 or newer");
            new Shell(directory)
                    .with("JAVA_HOME", old.toString())
                    .binder("demo")
                    .failsWith(1, version, "17 or newer");
        }
    }

    @Test
    void theDistributionNeedsOnlyJavaAndAShell() {
        assertThat(new Shell(directory)
                        .with("PATH", directory.toString())
                        .binder("--version")
                        .ok())
                .startsWith("binder ");
    }

    private static void writeScript(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.setPosixFilePermissions(Files.writeString(file, text), PosixFilePermissions.fromString("rwx------"));
    }
}
