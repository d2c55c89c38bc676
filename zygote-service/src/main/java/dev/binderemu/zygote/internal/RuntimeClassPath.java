package dev.binderemu.zygote.internal;

import com.sun.jna.Library;
import dev.binderemu.driverclient.internal.connection.DriverFile;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.PrivateFiles;
import dev.binderemu.framework.internal.app.ForkedAppMain;
import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.runtime.internal.app.AppMain;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashSet;
import java.util.Set;

/** The class path that every app starts with: the runtime and what it depends on, and nothing of the zygote's. */
public final class RuntimeClassPath {
    private RuntimeClassPath() {}

    /** Jars that lie inside an executable jar are first copied into the device's folder. */
    public static String locate(DeviceHome home) throws IOException {
        Set<String> entries = new LinkedHashSet<>();
        entries.add(fileOf(AppMain.class, home, "runtime.jar").toString());
        entries.add(fileOf(DriverFile.class, home, "driver-client.jar").toString());
        entries.add(fileOf(Errno.class, home, "protocol.jar").toString());
        entries.add(fileOf(Library.class, home, "jna.jar").toString());
        return String.join(File.pathSeparator, entries);
    }

    /** It joins an app's class path only when the app is known. */
    public static String locateFramework(DeviceHome home) throws IOException {
        return fileOf(ForkedAppMain.class, home, "framework.jar").toString();
    }

    private static Path fileOf(Class<?> member, DeviceHome home, String name) throws IOException {
        URL location = member.getProtectionDomain().getCodeSource().getLocation();
        if (location.getProtocol().equals("file")) {
            return Path.of(URI.create(location.toString()));
        }
        Path folder = PrivateFiles.createDirectories(home.path().resolve("lib"));
        Path draft = Files.createTempFile(folder, ".draft", null);
        URL nestedJar = URI.create(location.getPath().replaceFirst("!/$", "")).toURL();
        try (InputStream bytes = nestedJar.openStream()) {
            Files.copy(bytes, draft, StandardCopyOption.REPLACE_EXISTING);
        }
        return Files.move(draft, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }
}
