package dev.binderemu.bridge.internal;

import dev.binderemu.bridge.internal.device.DeviceDirectory;
import dev.binderemu.bridge.internal.linux.Linux;
import dev.binderemu.bridge.internal.linux.ProcText;
import dev.binderemu.driverclient.internal.connection.DriverFile;
import dev.binderemu.driverclient.internal.connection.EndingSender;
import dev.binderemu.driverclient.internal.connection.OpenOptions;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.Endpoint;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import dev.binderemu.protocol.internal.identity.Credential;
import dev.binderemu.protocol.internal.identity.DeviceSecret;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.protocol.internal.wire.ProcessEnding;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Opens a device's drivers for native processes, each under one identity in every context. */
final class NativeIdentities implements DeviceDirectory {
    private static final String USUAL = "binder";

    private final DeviceHome home;
    private final DeviceSecret secret;
    private final LaunchOptions options;
    private final IntConsumer beforeOpen;
    private final Map<Integer, Member> members = new ConcurrentHashMap<>();

    /** A process that has opened the device. */
    private record Member(Credential credential, Set<Endpoint> drivers) {}

    NativeIdentities(DeviceHome home, DeviceSecret secret, LaunchOptions options, IntConsumer beforeOpen) {
        this.home = home;
        this.secret = secret;
        this.options = options;
        this.beforeOpen = beforeOpen;
    }

    @Override
    public @Nullable Endpoint driver(String name) {
        return home.find(ServiceRecord.Kind.DRIVER, name.equals(USUAL) ? options.usualContext() : name)
                .map(ServiceRecord::rsocket)
                .orElse(null);
    }

    @Override
    public DriverFile open(Endpoint driver, int pid) throws IOException {
        beforeOpen.accept(pid);
        Member member = member(pid);
        member.drivers().add(driver);
        return DriverFile.open(driver, OpenOptions.of(nameOf(pid), member.credential()));
    }

    Identity identityOf(int pid) {
        return member(pid).credential().identity();
    }

    /** Tells the drivers that a process used how it ended, for their explanations. */
    void exited(int pid, int status) {
        Member member = members.remove(pid);
        for (Endpoint driver : member == null ? Set.<Endpoint>of() : member.drivers()) {
            Credential credential = Objects.requireNonNull(member).credential();
            try {
                EndingSender.tell(driver, credential, credential.identity().pid(), ProcessEnding.EXITED, status);
            } catch (IOException e) {
                // A driver that is gone has nobody to explain it to.
            }
        }
    }

    private Member member(int pid) {
        return members.computeIfAbsent(pid, unknown -> {
            int uid = Objects.requireNonNullElseGet(options.uid(), Linux::geteuid);
            String label = options.contextManager() ? Identity.NATIVE_MANAGER : Identity.NATIVE;
            return new Member(
                    secret.issue(new Identity(home.adoptPid(pid), uid, label)), ConcurrentHashMap.newKeySet());
        });
    }

    private String nameOf(int pid) {
        String name = options.name();
        if (name != null) {
            return name;
        }
        String program = ProcText.of(pid, "cmdline").text().split("\0", 2)[0];
        return program.substring(program.lastIndexOf('/') + 1);
    }
}
