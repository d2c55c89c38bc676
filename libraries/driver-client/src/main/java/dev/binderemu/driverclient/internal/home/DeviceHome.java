package dev.binderemu.driverclient.internal.home;

import dev.binderemu.protocol.internal.identity.DeviceSecret;
import dev.binderemu.protocol.internal.wire.FormFields;
import dev.binderemu.protocol.internal.wire.MalformedMessageException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The folder that a device's services and tools share. Any number of processes may use it at once. */
public record DeviceHome(Path path) {
    private static final int FIRST_PID = 1000;
    /** Leaves room after each pid for the ids of its threads. */
    private static final int PID_STEP = 100;

    private static final int PID_COUNT = 20_000_000;
    /** A file lock keeps other processes out, but fails at once against another thread of this one. */
    private static final Object SECRET_LOCK = new Object();

    public DeviceHome {
        path = path.toAbsolutePath().normalize();
    }

    /** The system property {@code binder.home}, else {@code BINDER_HOME}, else {@code ~/.binder}. */
    public static DeviceHome locate() {
        String named = System.getProperty("binder.home", System.getenv("BINDER_HOME"));
        boolean unset = named == null || named.isBlank();
        return unset ? usual() : new DeviceHome(Path.of(named));
    }

    /** The folder of a user who names none. */
    public static DeviceHome usual() {
        return new DeviceHome(Path.of(System.getProperty("user.home"), ".binder"));
    }

    public Path logs() {
        return path.resolve("logs");
    }

    /** Whether the processes that join through this folder are strict, unless they say otherwise. */
    public boolean isStrict() {
        return Files.exists(path.resolve("strict"));
    }

    public void setStrict(boolean strict) {
        Path marker = path.resolve("strict");
        try {
            if (strict) {
                Files.move(PrivateFiles.draft(marker, ""), marker, StandardCopyOption.ATOMIC_MOVE);
            } else {
                Files.deleteIfExists(marker);
            }
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    /** The secret, if there is one and this user may read it. */
    public Optional<DeviceSecret> secret() {
        try {
            return Optional.of(new DeviceSecret(Files.readString(path.resolve("secret"))));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** The secret, made now if the device has none. Services that start together agree on one. */
    public DeviceSecret ensureSecret() {
        Path file = path.resolve("secret");
        try {
            if (!Files.exists(file)) {
                createSecret(file);
            }
            return new DeviceSecret(Files.readString(file));
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    private void createSecret(Path file) throws IOException {
        synchronized (SECRET_LOCK) {
            // An interrupted thread would close the channel under itself.
            boolean interrupted = Thread.interrupted();
            try (FileChannel lock = FileChannel.open(
                    PrivateFiles.createDirectories(path).resolve("secret.lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE)) {
                lock.lock();
                if (!Files.exists(file)) {
                    Files.move(PrivateFiles.draft(file, DeviceSecret.generate().reveal() + "\n"), file);
                }
            } finally {
                if (interrupted) {
                    Thread.currentThread().interrupt();
                }
            }
        }
    }

    /** A pid that no other process of this device has had, in any context. It waits for no other process. */
    public int nextPid() {
        try {
            FileCounter counter = new FileCounter(path.resolve("next-pid"));
            int pid;
            do {
                pid = FIRST_PID + PID_STEP * (int) (counter.next() % PID_COUNT);
            } while (Files.exists(reservation(pid)));
            return pid;
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    /** The pid for a process that knows its pid on the host: that one, unless the device has given it to another. */
    public int adoptPid(int hostPid) {
        if (hostPid < FIRST_PID || hostPid % PID_STEP != 0) {
            return hostPid;
        }
        Path reservation = reservation(hostPid);
        try {
            // It is reserved before the counter is read, so that no other process can draw it in between.
            Files.move(PrivateFiles.draft(reservation, ""), reservation, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw unusable(e);
        }
        int next = nextPid();
        return next <= hostPid ? hostPid : next;
    }

    private Path reservation(int pid) {
        return path.resolve("host-pids").resolve(String.valueOf(pid));
    }

    /** An app's uid that belongs to this pid alone. After 10,000 of them it goes on with Android's next user. */
    public static int freshUid(int pid) {
        int serial = (pid - FIRST_PID) / PID_STEP;
        return serial / 10_000 * 100_000 + 10_000 + (serial + 5_000) % 10_000;
    }

    public void publish(ServiceRecord service) {
        FormFields fields = new FormFields()
                .with("kind", service.kind())
                .with("context", service.context())
                .with("rsocket", service.rsocket())
                .with(
                        "rsocket-pin",
                        service.rsocket() == null ? null : service.rsocket().pin())
                .with("http", service.http())
                .with("http-pin", service.httpPin())
                .with("pid", service.hostPid());
        Path file = fileOf(service.kind(), service.context());
        try {
            Files.move(PrivateFiles.draft(file, fields.encode() + "\n"), file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    public void withdraw(ServiceRecord.Kind kind, String context) {
        try {
            Files.deleteIfExists(fileOf(kind, context));
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    public Optional<ServiceRecord> find(ServiceRecord.Kind kind, String context) {
        return read(fileOf(kind, context));
    }

    /** The contexts that have a driver's record, by name. */
    public List<String> contexts() {
        return services().stream()
                .filter(service -> service.kind() == ServiceRecord.Kind.DRIVER)
                .map(ServiceRecord::context)
                .toList();
    }

    /** Every record, by context and then by kind. */
    public List<ServiceRecord> services() {
        List<ServiceRecord> services = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(path.resolve("services"), "[a-z]*")) {
            files.forEach(file -> read(file).ifPresent(services::add));
        } catch (IOException e) {
            return List.of();
        }
        services.sort(Comparator.comparing(ServiceRecord::context).thenComparing(ServiceRecord::kind));
        return services;
    }

    private static Optional<ServiceRecord> read(Path file) {
        try {
            FormFields fields = FormFields.parse(Files.readString(file).strip());
            String rsocket = fields.get("rsocket");
            String http = fields.get("http");
            return Optional.of(new ServiceRecord(
                    ServiceRecord.Kind.valueOf(fields.require("kind")),
                    fields.require("context"),
                    rsocket == null ? null : Endpoint.parse(rsocket).pinned(pin(fields.get("rsocket-pin"))),
                    http == null ? null : URI.create(http),
                    pin(fields.get("http-pin")),
                    Long.parseLong(fields.require("pid"))));
        } catch (IOException | IllegalArgumentException | MalformedMessageException e) {
            return Optional.empty();
        }
    }

    private static @Nullable CertificatePin pin(@Nullable String digests) {
        return digests == null ? null : new CertificatePin(digests);
    }

    /** A context's name may be longer than a file's, and hold anything, so the file is named by a digest of it. */
    private Path fileOf(ServiceRecord.Kind kind, String context) {
        boolean plain = context.matches("[a-z0-9_-]{0,64}");
        String name = plain ? context : "." + UUID.nameUUIDFromBytes(context.getBytes(StandardCharsets.UTF_8));
        return path.resolve("services").resolve(kind.name().toLowerCase(Locale.ROOT) + "-" + name);
    }

    private UncheckedIOException unusable(IOException cause) {
        return new UncheckedIOException(
                "Cannot write to the device's folder " + path + " (" + cause + "). Set BINDER_HOME to another one.",
                cause);
    }
}
