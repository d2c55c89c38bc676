package dev.binderemu.cli.internal.apps;

import android.content.Intent;
import android.os.DeadObjectException;
import android.os.IBinder;
import android.os.RemoteException;
import android.os.ServiceManager;
import dev.binderemu.activity.internal.manifest.ManifestReader;
import dev.binderemu.cli.internal.CommandFailure;
import dev.binderemu.cli.internal.RunningDevice;
import dev.binderemu.cli.internal.shell.ServiceDump;
import dev.binderemu.framework.internal.BroadcastDelivery;
import dev.binderemu.framework.internal.BroadcastResult;
import dev.binderemu.framework.internal.IActivityManager;
import dev.binderemu.framework.internal.IIntentReceiver;
import dev.binderemu.framework.internal.IManifestSource;
import dev.binderemu.runtime.Binding;
import dev.binderemu.runtime.ProcessState;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The command as a root process of the device, in the context that has the activity manager. */
public final class ActivityManagerClient implements AutoCloseable {
    private static final int PART_BYTES = 256 << 10;

    private final ProcessState process;
    private final IActivityManager manager;

    /** Calls to the activity manager. */
    public interface Request<T> {
        T send(IActivityManager manager) throws RemoteException;
    }

    private ActivityManagerClient(ProcessState process, IBinder manager) {
        this.process = process;
        this.manager = IActivityManager.Stub.asInterface(manager);
    }

    public static ActivityManagerClient connect(RunningDevice device, String processName) {
        List<String> contexts = device.home().contexts().stream()
                .sorted(Comparator.comparing(context -> !context.equals("binder")))
                .toList();
        for (String context : contexts) {
            ProcessState process = device.join(processName, context);
            IBinder manager;
            Binding binding = process.bind();
            try (binding) {
                manager = ServiceManager.checkService(IActivityManager.NAME);
            }
            if (manager != null) {
                return new ActivityManagerClient(process, manager);
            }
            process.close();
        }
        throw missing(device);
    }

    static CommandFailure missing(RunningDevice device) {
        return new CommandFailure("The device in " + device.home().path()
                + " has no activity manager. Wait until it has started, or start one with 'binder serve activity'.");
    }

    /** What the manager refuses becomes a {@link CommandFailure}. */
    public <T> T ask(Request<T> request) {
        Binding binding = process.bind();
        try (binding) {
            return request.send(manager);
        } catch (IllegalArgumentException | IllegalStateException | SecurityException e) {
            throw new CommandFailure(String.valueOf(e.getMessage()), e);
        } catch (RemoteException e) {
            throw new CommandFailure("The call to the activity manager failed: " + e, e);
        }
    }

    /** Returns the manifest's warnings. */
    @SuppressWarnings("NullAway") // The code that AIDL generates does not mark its nullable parameters.
    public List<String> install(Path manifest, String classPath, @Nullable String packageName, String signingKey)
            throws IOException {
        byte[] bytes = read(manifest);
        IManifestSource source = new IManifestSource.Stub() {
            @Override
            public byte[] read(int offset) {
                return Arrays.copyOfRange(bytes, offset, Math.min(bytes.length, offset + PART_BYTES));
            }
        };
        return ask(activity -> activity.installFrom(source, manifest.toString(), classPath, packageName, signingKey));
    }

    private static byte[] read(Path manifest) throws IOException {
        if (Files.isDirectory(manifest) || !Files.isReadable(manifest)) {
            throw new CommandFailure(
                    "Cannot read the manifest " + manifest.toAbsolutePath() + ". Name an AndroidManifest.xml.");
        }
        try (InputStream file = Files.newInputStream(manifest)) {
            byte[] bytes = file.readNBytes(ManifestReader.MAX_BYTES + 1);
            if (bytes.length > ManifestReader.MAX_BYTES) {
                throw new CommandFailure("The manifest " + manifest + " is larger than the limit of "
                        + ManifestReader.MAX_BYTES + " bytes.");
            }
            return bytes;
        }
    }

    /** The result fails if the manager dies first. */
    public CompletableFuture<BroadcastResult> broadcast(Intent intent, String[] permissions) {
        CompletableFuture<BroadcastResult> result = new CompletableFuture<>();
        IIntentReceiver last = new IIntentReceiver.Stub() {
            @Override
            public void performReceive(BroadcastDelivery delivery) {
                result.complete(delivery.result);
            }
        };
        process.startThreadPool();
        return ask(activity -> {
            activity.asBinder().linkToDeath(() -> result.completeExceptionally(new DeadObjectException()), 0);
            activity.broadcastIntent(intent, permissions, true, new BroadcastResult(), last);
            return result;
        });
    }

    /** Returns whether the dump was completed. */
    public boolean dump(List<String> arguments, Duration timeout) throws IOException, InterruptedException {
        Binding binding = process.bind();
        try (binding) {
            return new ServiceDump("activity", manager.asBinder(), System.out).run(arguments, timeout);
        }
    }

    public int pid() {
        return process.pid();
    }

    @Override
    public void close() {
        process.close();
    }
}
