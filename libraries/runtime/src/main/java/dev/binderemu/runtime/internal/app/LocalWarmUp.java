package dev.binderemu.runtime.internal.app;

import android.os.Binder;
import android.os.Parcel;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.Endpoint;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import dev.binderemu.driverclient.internal.transport.SharedFiles;
import dev.binderemu.protocol.internal.identity.Credential;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.runtime.DeviceUnavailableException;
import dev.binderemu.runtime.ProcessState;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.StandardProtocolFamily;
import java.nio.channels.FileChannel.MapMode;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** What a waiting JVM can do ahead of time all by itself. A {@link DeviceWarmUp} goes further. */
final class LocalWarmUp {
    private static final String CLASS = ".class";
    private static final String NAME = "warm-up";

    private LocalWarmUp() {}

    static void loadClasses() {
        try {
            for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
                filesIn(Path.of(entry)).forEach(LocalWarmUp::preload);
            }
        } catch (IOException | RuntimeException e) {
            // The app only starts more slowly.
        }
    }

    static void runWithoutDriver() {
        try {
            tryJoining();
            useParcels();
            useSharedMemory();
        } catch (IOException | RuntimeException e) {
            // The app only starts more slowly.
        }
    }

    private static List<String> filesIn(Path entry) throws IOException {
        if (Files.isDirectory(entry)) {
            try (Stream<Path> files = Files.walk(entry)) {
                return files.map(file -> entry.relativize(file).toString().replace(File.separatorChar, '/'))
                        .toList();
            }
        }
        try (JarFile jar = new JarFile(entry.toFile())) {
            return jar.stream().map(JarEntry::getName).toList();
        }
    }

    private static void preload(String file) {
        if (file.endsWith(CLASS)
                && !file.contains("-")
                && (file.startsWith("android/") || file.startsWith("dev/binderemu/"))) {
            try {
                Class.forName(file.substring(0, file.length() - CLASS.length()).replace('/', '.'));
            } catch (ClassNotFoundException | LinkageError e) {
                // It will fail again if the app uses it, and then there is someone to tell.
            }
        }
    }

    /** Goes as far as a process gets with a driver that never answers. */
    private static void tryJoining() throws IOException {
        DeviceHome.locate().find(ServiceRecord.Kind.DRIVER, NAME);
        try (ServerSocket mute = new ServerSocket(0, 1, InetAddress.getByName(Endpoint.LOOPBACK));
                ProcessState process = ProcessState.builder()
                        .fromEnvironment()
                        .defaultContext(NAME)
                        .endpoint(NAME, Endpoint.LOOPBACK + ":" + mute.getLocalPort())
                        .credential(new Credential(new Identity(1, 1, Identity.APP), NAME).token())
                        .silenceTimeout(Duration.ofMillis(1))
                        .build()) {
            process.startThreadPool();
        } catch (DeviceUnavailableException expected) {
            // That is how far.
        }
    }

    private static void useSharedMemory() throws IOException {
        try (SocketChannel channel = SocketChannel.open(StandardProtocolFamily.UNIX);
                Selector selector = Selector.open()) {
            channel.configureBlocking(false).register(selector, 0);
            selector.selectNow();
        }
        Path anyFile = Path.of(System.getProperty("java.home"), "release");
        StandardCharsets.UTF_8.decode(SharedFiles.map(anyFile, MapMode.READ_ONLY, 1));
    }

    private static void useParcels() {
        Parcel parcel = Parcel.obtain();
        parcel.writeInterfaceToken(NAME);
        parcel.writeStrongBinder(new Binder());
        parcel.writeNoException();
        parcel.setDataPosition(0);
        parcel.enforceInterface(NAME);
        parcel.readStrongBinder();
        parcel.readException();
        parcel.recycle();
    }
}
