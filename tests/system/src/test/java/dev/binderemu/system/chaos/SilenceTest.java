package dev.binderemu.system.chaos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import android.os.IBinder;
import android.os.Parcel;
import android.os.ServiceManager;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.servicemanager.internal.ServiceManagerServer;
import dev.binderemu.servicemanager.internal.ServiceManagerSettings;
import dev.binderemu.system.chaos.actor.DriverMain;
import dev.binderemu.system.chaos.actor.ServerMain;
import dev.binderemu.system.device.Jvm;
import dev.binderemu.system.device.OneContext;
import dev.binderemu.system.device.Signals;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A stopped JVM keeps its connections open and says nothing, as a peer behind a broken network seems to. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "it reads /proc")
class SilenceTest {
    private static final Duration SILENCE = Duration.ofSeconds(2);

    @TempDir
    Path home;

    private record Watched(IBinder proxy, CompletableFuture<Void> died) {}

    @Test
    void aSilentAppIsTakenForDeadOnlyIfItAskedForThatAndThenStartsAnew() {
        try (OneContext device = new OneContext(home);
                Jvm patient = server(device, "patient", Map.of());
                Jvm hasty = server(device, "hasty", Map.of("BINDER_SILENCE_TIMEOUT", SILENCE.toSeconds() + "s"))) {
            ProcessState client = device.newProcess();
            Watched kept = watch(client, "patient");
            Watched lost = watch(client, "hasty");

            Signals.stop(patient.handle());
            Signals.stop(hasty.handle());
            assertThat(lost.died()).succeedsWithin(Jvm.PATIENCE);
            Signals.resume(patient.handle());
            Signals.resume(hasty.handle());

            assertThatThrownBy(() -> lost.proxy().transact(IBinder.PING_TRANSACTION, Parcel.obtain(), null, 0))
                    .hasMessageContaining("it went silent, and the driver gave up on its connection");
            assertThat(kept.proxy().pingBinder()).isTrue();
            assertThat(watch(client, "hasty").proxy()).isNotSameAs(lost.proxy());
            assertThat(kept.died()).isNotDone();
        }
    }

    @Test
    void aSilentDriverEndsEveryWaitAlsoThatOfAThreadThatIsStillConnecting() {
        try (Jvm driver = start(DriverMain.class, Map.of(), "binder");
                ServiceManagerServer manager =
                        ServiceManagerServer.start(ServiceManagerSettings.of("binder", new DeviceHome(home)));
                ProcessState near = hastyProcess(true);
                ProcessState far = hastyProcess(false)) {
            await().atMost(Jvm.PATIENCE).until(manager::isServing);
            List<Watched> watched = List.of(watch(near, "manager"), watch(far, "manager"));

            Signals.stop(driver.handle());
            try {
                List<CompletableFuture<Boolean>> firstCalls = watched.stream()
                        .map(each -> onNewThread(each.proxy()::pingBinder))
                        .toList();

                assertThat(watched).noneMatch(each -> each.proxy().pingBinder());
                assertThat(firstCalls)
                        .allSatisfy(call ->
                                assertThat(call).succeedsWithin(Jvm.PATIENCE).isEqualTo(false));
                assertThat(watched).allSatisfy(each -> assertThat(each.died()).succeedsWithin(Jvm.PATIENCE));
            } finally {
                Signals.resume(driver.handle());
            }

            assertThat(watch(near, "manager").proxy())
                    .isNotSameAs(watched.get(0).proxy());
        }
    }

    private ProcessState hastyProcess(boolean sharedMemory) {
        return ProcessState.builder()
                .home(home)
                .sharedMemory(sharedMemory)
                .silenceTimeout(SILENCE)
                .build();
    }

    private Jvm server(OneContext device, String name, Map<String, String> settings) {
        Map<String, String> environment = new HashMap<>(settings);
        environment.put("BINDER_ENDPOINT", device.driver().endpoint().toString());
        return start(ServerMain.class, environment, name, "" + name.length());
    }

    private Jvm start(Class<?> main, Map<String, String> settings, String... arguments) {
        Map<String, String> environment = new HashMap<>(settings);
        environment.put("BINDER_HOME", home.toString());
        return new Jvm(
                Jvm.command(main, List.of(), List.of(arguments)), environment, home.resolve(arguments[0] + ".log"));
    }

    /** On a busy machine a hasty process may lose its driver before it is meant to, so this tries again. */
    private static Watched watch(ProcessState process, String name) {
        return await().atMost(Jvm.PATIENCE)
                .pollInSameThread()
                .ignoreExceptions()
                .until(
                        () -> {
                            IBinder proxy = process.call(() -> ServiceManager.getServiceOrThrow(name));
                            CompletableFuture<Void> died = new CompletableFuture<>();
                            proxy.linkToDeath(() -> died.complete(null), 0);
                            return proxy.pingBinder() ? new Watched(proxy, died) : null;
                        },
                        Objects::nonNull);
    }

    private static <T> CompletableFuture<T> onNewThread(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, task -> new Thread(task).start());
    }
}
