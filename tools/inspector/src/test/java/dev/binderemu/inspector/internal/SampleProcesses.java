package dev.binderemu.inspector.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.os.RemoteException;
import dev.binderemu.inspector.internal.Service.Remote;
import dev.binderemu.runtime.ProcessState;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;

/** A handful of processes in the context {@code binder}, with nested calls, a full buffer and a deadlock on demand. */
final class SampleProcesses {
    static final String INTENT = "view photo 7";

    private static final int PHOTO_BYTES = 120_000;

    private final TestDevice device;
    private final Map<String, ProcessState> processes = new HashMap<>();
    /** By the client's name and the service's. */
    private final Map<String, Remote> remotes = new HashMap<>();

    private final CyclicBarrier bothBusy = new CyclicBarrier(2);
    private final CountDownLatch never = new CountDownLatch(1);

    SampleProcesses(TestDevice device) throws Exception {
        this.device = device;
        publish(
                "system_server",
                "launcher gallery",
                new Service("activity", "demo.IActivityManager").with("startActivity", () -> {
                    remote("system_server package").call("resolveIntent");
                    remote("system_server viewer").call("resume");
                }));
        publish(
                "installer",
                "system_server launcher",
                new Service("package", "demo.IPackageManager").with("resolveIntent", () -> {}));
        publish(
                "mediastore",
                "gallery camera",
                new Service("media", "demo.IMediaStore")
                        .with("query", () -> {})
                        .with("insert", () -> {})
                        .with("scan", never::await));
        publish(
                "gallery",
                "system_server",
                new Service("viewer", "demo.IViewer")
                        .with("resume", () -> remote("gallery media").call("query")));
        publish("camera", "launcher audio", meddler("camera", "demo.ICameraService", "camera audio"));
        publish("audio", "launcher camera", meddler("audio", "demo.IAudioService", "audio camera"));
    }

    private Service meddler(String name, String descriptor, String other) {
        return new Service(name, descriptor).with("getState", () -> {}).with("record", () -> {
            bothBusy.await();
            remote(other).call("getState");
        });
    }

    private void publish(String owner, String clients, Service service) throws Exception {
        service.publishIn(process(owner));
        for (String client : clients.split(" ")) {
            remotes.put(client + " " + service.name(), service.from(process(client)));
        }
    }

    private ProcessState process(String name) {
        int spawned = name.equals("camera") || name.equals("audio") ? 0 : 3;
        return processes.computeIfAbsent(name, absent -> device.process("binder", name, spawned));
    }

    Remote remote(String clientAndService) {
        return remotes.get(clientAndService);
    }

    int pidOf(String name) {
        return processes.get(name).pid();
    }

    /** A call that makes two more, the second of which makes a third. */
    void startActivity() throws RemoteException {
        remote("launcher activity").call("startActivity", INTENT.getBytes(US_ASCII));
    }

    /** Four one-way calls hold nearly half of the media store's buffer, and a large call finds no room. */
    void overflow() throws RemoteException {
        for (int photo = 0; photo < 4; photo++) {
            remote("camera media").post("scan", PHOTO_BYTES);
        }
        assertThatThrownBy(() -> remote("gallery media").call("insert", new byte[6 * PHOTO_BYTES]))
                .isInstanceOf(RemoteException.class);
    }

    /** The camera and the audio service, which have one thread each, call one another at the same moment. */
    void deadlock() throws RemoteException {
        remote("launcher camera").post("record", 0);
        remote("launcher audio").post("record", 0);
    }
}
