package dev.binderemu.cli.internal.shell;

import android.os.IBinder;
import android.os.ParcelFileDescriptor;
import android.os.RemoteException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** One service's part of {@code dumpsys}. The service writes to a pipe, and is left behind if it takes too long. */
public final class ServiceDump {
    private final String name;
    private final IBinder service;
    private final PrintStream out;
    private boolean abandoned;

    public ServiceDump(String name, IBinder service, PrintStream out) {
        this.name = name;
        this.service = service;
        this.out = out;
    }

    /** Returns whether the service dumped itself in time. What went wrong has been printed otherwise. */
    public boolean run(List<String> arguments, Duration timeout) throws IOException, InterruptedException {
        ParcelFileDescriptor[] pipe = ParcelFileDescriptor.createPipe();
        Future<Boolean> call = DaemonTask.start("dumpsys-" + name, () -> call(pipe[1], arguments));
        Future<Boolean> whole = DaemonTask.start("dumpsys-" + name, () -> copy(pipe[0]) && call.get());
        try {
            return whole.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            abandon(timeout);
        } catch (ExecutionException e) {
            report(String.valueOf(e.getCause()));
        }
        return false;
    }

    private boolean call(ParcelFileDescriptor writeEnd, List<String> arguments) throws IOException {
        try (writeEnd) {
            service.dump(writeEnd.getFileDescriptor(), arguments.toArray(String[]::new));
            return true;
        } catch (RemoteException | RuntimeException e) {
            report(e);
            return false;
        }
    }

    private boolean copy(ParcelFileDescriptor readEnd) throws IOException {
        try (InputStream in = new ParcelFileDescriptor.AutoCloseInputStream(readEnd)) {
            byte[] bytes = new byte[8192];
            for (int count = in.read(bytes); count >= 0; count = in.read(bytes)) {
                if (!print(bytes, count)) {
                    return false;
                }
            }
            return true;
        }
    }

    /** What a service writes after its time is up would land in the next one's part. */
    private synchronized boolean print(byte[] bytes, int count) {
        if (!abandoned) {
            out.write(bytes, 0, count);
        }
        return !abandoned;
    }

    private synchronized void abandon(Duration timeout) {
        abandoned = true;
        out.println("\n*** SERVICE '" + name + "' DUMP TIMEOUT (" + timeout.toMillis() + "ms) EXPIRED ***\n");
    }

    private synchronized void report(Object problem) {
        if (!abandoned) {
            System.err.println("Error with service '" + name + "' while dumping: " + problem);
        }
    }
}
