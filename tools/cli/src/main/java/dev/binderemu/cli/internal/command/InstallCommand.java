package dev.binderemu.cli.internal.command;

import dev.binderemu.activity.internal.pm.InstallRequest;
import dev.binderemu.cli.internal.CommandFailure;
import dev.binderemu.cli.internal.RunningDevice;
import dev.binderemu.cli.internal.apps.ActivityManagerClient;
import dev.binderemu.cli.internal.apps.InstallClassPath;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "install", description = "Installs an app from a text AndroidManifest.xml and its classes.")
final class InstallCommand implements Callable<Integer> {
    @Option(
            names = "--manifest",
            required = true,
            paramLabel = "FILE",
            description = "As written, or as merged by Gradle.")
    Path manifest = Path.of("");

    @Option(
            names = {"--class-path", "-cp"},
            required = true,
            paramLabel = "CP",
            description = "The app's folders, jars and AARs. DIR/* is every jar and AAR in DIR.")
    String classPath = "";

    @Option(names = "--package", paramLabel = "NAME", description = "The app's package (default: the manifest's).")
    @Nullable
    String packageName;

    @Option(
            names = "--signing-key",
            paramLabel = "TEXT",
            description = "Apps with the same key have the same signature (default: ${DEFAULT-VALUE}).")
    String signingKey = InstallRequest.DEFAULT_KEY;

    @Override
    public Integer call() throws IOException {
        RunningDevice device = RunningDevice.locate();
        String classes = new InstallClassPath(device.home()).resolve(classPath);
        try (ActivityManagerClient manager = ActivityManagerClient.connect(device, "install")) {
            for (String warning : manager.install(manifest, classes, packageName, signingKey)) {
                System.err.println(CommandFailure.PREFIX + "warning: " + warning);
            }
        }
        System.out.println("Success");
        return 0;
    }
}
