package dev.binderemu.testkit;

import dev.binderemu.activity.internal.pm.InstallRequest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Describes an app, and installs it. Its classes are the test's.
 *
 * <pre>{@code
 * InstalledApp player = device.newApp(Path.of("src/main/AndroidManifest.xml")).packageName("com.example").forked().install();
 * }</pre>
 */
public final class AppSpec {
    private final Apps apps;
    private final byte[] manifest;
    private final String manifestName;
    private final List<String> jvmOptions = new ArrayList<>();
    private @Nullable String packageName;
    private String signingKey = InstallRequest.DEFAULT_KEY;
    private boolean forked;

    private AppSpec(Apps apps, byte[] manifest, String manifestName) {
        this.apps = apps;
        this.manifest = manifest;
        this.manifestName = manifestName;
    }

    static AppSpec ofFile(Apps apps, Path manifest) {
        try {
            return new AppSpec(apps, Files.readAllBytes(manifest), manifest.toString());
        } catch (IOException e) {
            throw new IllegalArgumentException(
                    "Cannot read the manifest " + manifest.toAbsolutePath() + " (" + e + ").", e);
        }
    }

    static AppSpec ofText(Apps apps, String manifest) {
        return new AppSpec(apps, manifest.getBytes(StandardCharsets.UTF_8), "AndroidManifest.xml");
    }

    /** The app's package. A manifest needs this if it leaves its package to Gradle. */
    public AppSpec packageName(String name) {
        packageName = name;
        return this;
    }

    /** Any text. Apps with the same key have the same signature, and by default all have the same key. */
    public AppSpec signingKey(String key) {
        signingKey = key;
        return this;
    }

    /** Gives each process that the activity manager starts a JVM of its own. By default they are simulated. */
    public AppSpec forked() {
        forked = true;
        return this;
    }

    /** Adds an option to the JVMs of the app's processes, which are then {@linkplain #forked() forked}. */
    public AppSpec jvmOption(String option) {
        jvmOptions.add(option);
        return forked();
    }

    /**
     * Installs the app, and starts none of its processes.
     *
     * @throws IllegalArgumentException with the line and the cause, if the manifest has a mistake
     */
    public InstalledApp install() {
        return apps.install(
                new InstallRequest(manifest, manifestName, "", packageName, signingKey),
                forked,
                List.copyOf(jvmOptions));
    }
}
