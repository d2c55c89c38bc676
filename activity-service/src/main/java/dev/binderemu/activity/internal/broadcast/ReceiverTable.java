package dev.binderemu.activity.internal.broadcast;

import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.os.Build;
import dev.binderemu.activity.internal.pm.PackageRegistry;
import dev.binderemu.activity.internal.process.ProcessListener;
import dev.binderemu.activity.internal.process.ProcessRecord;
import dev.binderemu.activity.internal.state.AppProblem;
import dev.binderemu.activity.internal.state.ProblemLog;
import dev.binderemu.framework.internal.IIntentReceiver;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps the registered receivers, and finds those and the manifests' for a broadcast. The manager's lock guards it. */
public final class ReceiverTable implements ProcessListener {
    private static final int MAX_RECEIVERS_OF_A_PROCESS = 1_000;

    private final PackageRegistry packages;
    private final ProblemLog problems;
    private final BroadcastQueue queue;
    private final BroadcastRules rules;
    private final List<ReceiverTarget.Registered> registered = new ArrayList<>();

    public ReceiverTable(PackageRegistry packages, ProblemLog problems, BroadcastQueue queue) {
        this.packages = packages;
        this.problems = problems;
        this.queue = queue;
        this.rules = new BroadcastRules(packages);
    }

    public void register(
            ProcessRecord process,
            IIntentReceiver receiver,
            String name,
            IntentFilter filter,
            @Nullable String permission,
            int flags) {
        boolean exported = (flags & Context.RECEIVER_EXPORTED) != 0;
        boolean notExported = (flags & Context.RECEIVER_NOT_EXPORTED) != 0;
        if (exported && notExported) {
            throw new IllegalArgumentException(
                    "Receiver can't specify both RECEIVER_EXPORTED and RECEIVER_NOT_EXPORTED flag");
        }
        if (!exported && !notExported && mustChooseExport(process, filter)) {
            String message = process.app().name() + ": One of RECEIVER_EXPORTED or RECEIVER_NOT_EXPORTED should be"
                    + " specified when a receiver isn't being registered exclusively for system broadcasts";
            problems.add(
                    AppProblem.Kind.REFUSED,
                    process.pid(),
                    "The " + process + " could not register " + name + ". " + message + ".");
            throw new SecurityException(message);
        }
        long others = registered.stream()
                .filter(each -> each.process().equals(process) && !each.isFor(receiver))
                .map(each -> each.receiver().asBinder())
                .distinct()
                .count();
        if (others >= MAX_RECEIVERS_OF_A_PROCESS) {
            throw new IllegalStateException("Too many receivers, total of " + others + ", registered for pid: "
                    + process.pid() + ", callerPackage: " + process.app().name());
        }
        registered.add(new ReceiverTarget.Registered(process, receiver, name, filter, permission, !notExported));
    }

    private static boolean mustChooseExport(ProcessRecord process, IntentFilter filter) {
        return process.app().applicationInfo().targetSdkVersion >= Build.VERSION_CODES.UPSIDE_DOWN_CAKE
                && !IntStream.range(0, filter.countActions())
                        .mapToObj(filter::getAction)
                        .allMatch(ProtectedBroadcasts::contains);
    }

    public void unregister(ProcessRecord process, IIntentReceiver receiver) {
        registered.removeIf(each -> each.process().equals(process) && each.isFor(receiver));
    }

    /** A receiver that may not have the broadcast is passed over, and only {@code why} tells of it. */
    public void broadcast(BroadcastRequest request) {
        Intent intent = request.intent();
        if (!request.sender().isPrivileged() && ProtectedBroadcasts.contains(intent.getAction())) {
            log(request, "was refused. Only the system may send it.");
            throw new SecurityException("Permission Denial: not allowed to send broadcast " + intent.getAction()
                    + " from pid=" + request.sender().pid() + ", uid="
                    + request.sender().uid());
        }
        List<ReceiverTarget> matching = Stream.concat(registeredFor(intent), declaredFor(request))
                .sorted(Comparator.comparingInt(ReceiverTarget::priority).reversed())
                .toList();
        if (matching.isEmpty() && intent.getComponent() != null) {
            log(request, "reached nobody. No installed manifest has an enabled <receiver> of that name.");
        }
        List<ReceiverTarget> allowed = new ArrayList<>();
        for (ReceiverTarget target : matching) {
            Optional<String> refusal = rules.refusal(request, target);
            refusal.ifPresentOrElse(
                    reason -> log(request, "did not reach " + target.name() + ". " + reason),
                    () -> allowed.add(target));
        }
        queue.enqueue(request, allowed);
    }

    /** A receiver gets a broadcast once, however many of its filters match. */
    private Stream<ReceiverTarget> registeredFor(Intent intent) {
        if (intent.getComponent() != null) {
            return Stream.empty();
        }
        Set<Object> seen = new HashSet<>();
        List<ReceiverTarget> found = new ArrayList<>();
        for (ReceiverTarget.Registered each : registered) {
            if (matches(each, intent) && seen.add(each.receiver().asBinder())) {
                found.add(each);
            }
        }
        return found.stream();
    }

    private static boolean matches(ReceiverTarget.Registered receiver, Intent intent) {
        int match = receiver.filter()
                .match(
                        intent.getAction(),
                        intent.getType(),
                        intent.getScheme(),
                        intent.getData(),
                        intent.getCategories(),
                        "ActivityManager");
        return match >= 0
                && (intent.getPackage() == null || receiver.packageName().equals(intent.getPackage()));
    }

    private Stream<ReceiverTarget> declaredFor(BroadcastRequest request) {
        return request.hasFlag(Intent.FLAG_RECEIVER_REGISTERED_ONLY)
                ? Stream.empty()
                : packages.queryReceivers(request.intent()).stream()
                        .map(found -> new ReceiverTarget.Declared(found.activityInfo, found.priority));
    }

    private void log(BroadcastRequest request, String outcome) {
        problems.add(
                AppProblem.Kind.REFUSED,
                request.sender().pid(),
                "The broadcast " + request.intent() + " of process "
                        + request.sender().pid() + " ("
                        + packages.nameOf(request.sender().uid()) + ") " + outcome);
    }

    /** A package counts as stopped from a force-stop until it runs or is installed again. */
    public void setStopped(String packageName, boolean stopped) {
        rules.setStopped(packageName, stopped);
    }

    @Override
    public void attached(ProcessRecord process) {
        setStopped(process.app().name(), false);
    }

    @Override
    public void died(ProcessRecord process, boolean restart) {
        registered.removeIf(each -> each.process().equals(process));
    }

    @Override
    public boolean needs(ProcessRecord process) {
        return false;
    }

    @Override
    public void packageStopped(String packageName) {
        // Its registrations went with its processes.
    }
}
