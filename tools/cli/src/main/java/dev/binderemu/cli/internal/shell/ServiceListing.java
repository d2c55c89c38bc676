package dev.binderemu.cli.internal.shell;

import android.os.IBinder;
import android.os.RemoteException;
import android.os.ServiceManager;
import java.io.PrintStream;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** The output of {@code service list}. Services are asked side by side, so that stuck ones share one wait. */
public final class ServiceListing {
    private static final Duration PATIENCE = Duration.ofSeconds(5);
    private static final int AT_ONCE = 64;

    private ServiceListing() {}

    public static void print(PrintStream out) throws InterruptedException {
        List<String> names = List.of(ServiceManager.listServices());
        out.println("Found " + names.size() + " services:");
        for (int first = 0; first < names.size(); first += AT_ONCE) {
            List<Future<String>> answers = names.stream()
                    .skip(first)
                    .limit(AT_ONCE)
                    .map(ServiceListing::ask)
                    .toList();
            long deadline = System.nanoTime() + PATIENCE.toNanos();
            int index = first;
            for (Future<String> answer : answers) {
                out.println(index + "\t" + names.get(index) + ": " + await(answer, deadline));
                index++;
            }
        }
    }

    private static Future<String> ask(String name) {
        IBinder service = ServiceManager.checkService(name);
        return DaemonTask.start("service-" + name, () -> descriptorOf(service));
    }

    private static String await(Future<String> answer, long deadline) throws InterruptedException {
        try {
            return "[" + answer.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS) + "]";
        } catch (TimeoutException e) {
            return "[] (not answering; see 'binder why')";
        } catch (ExecutionException e) {
            return "[] (" + e.getCause() + ")";
        }
    }

    /** Empty for a service that has none, is frozen, or has just died. */
    private static String descriptorOf(@Nullable IBinder service) {
        try {
            return service == null ? "" : Objects.toString(service.getInterfaceDescriptor(), "");
        } catch (RemoteException e) {
            return "";
        }
    }
}
