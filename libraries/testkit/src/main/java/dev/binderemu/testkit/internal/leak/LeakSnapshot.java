package dev.binderemu.testkit.internal.leak;

import dev.binderemu.activity.internal.ActivityManagerServer;
import dev.binderemu.driver.internal.host.ProcessStatus;
import dev.binderemu.testkit.internal.RunningContext;
import dev.binderemu.testkit.internal.leak.DriverState.Reference;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One look at one context. What its service manager and the activity manager hold is their job, and is left out. */
final class LeakSnapshot {
    private final RunningContext context;
    private final int manager;
    private final DriverState state;
    private final Map<Integer, String> names = new HashMap<>();
    private final Set<Integer> frozen;

    /** @param frozen the processes that cannot let go of anything now */
    LeakSnapshot(RunningContext context, String debugfsFile, Set<Integer> frozen) {
        this.context = context;
        this.manager = context.manager().pid();
        this.state = new DriverState(Objects.requireNonNullElse(context.debugfs(debugfsFile), ""));
        this.frozen = frozen;
        for (ProcessStatus process : context.host().processes()) {
            names.put(process.pid(), process.name());
        }
    }

    String context() {
        return context.name();
    }

    /** The runtime frees the buffer of a call itself, so those of a process at rest are replies. */
    Stream<LeakCandidate> buffers() {
        return state.buffers.stream()
                .filter(buffer -> buffer.holder() != manager)
                .map(buffer -> candidate(
                        buffer.id(),
                        buffer.holder(),
                        "reply buffer",
                        "of " + buffer.bytes() + " bytes on " + context() + ". Recycle each reply Parcel."));
    }

    /** A mere client's proxies are in the test's own variables, so only those of {@code publishers} count. */
    Stream<LeakCandidate> referencesToTheDead(Set<Integer> publishers, Map<LeakCandidate.Id, String> formerOwners) {
        return references()
                .filter(reference -> reference.dead() && publishers.contains(reference.holder()))
                .map(reference -> {
                    String owner = formerOwners.get(id(reference.node()));
                    return candidate(reference, owner == null ? "a process that has died" : owner + ", which has died");
                });
    }

    Stream<LeakCandidate> referencesToTheUnpublished() {
        Set<Integer> published = state.references.stream()
                .filter(reference -> reference.holder() == manager)
                .map(Reference::node)
                .collect(Collectors.toSet());
        return references()
                .filter(reference -> !reference.dead() && !published.contains(reference.node()))
                .filter(reference -> ownerOf(reference) != manager && ownerOf(reference) != ActivityManagerServer.PID)
                .map(reference -> candidate(reference, name(ownerOf(reference))));
    }

    /** Every buffer and reference. */
    Stream<LeakCandidate.Id> ids() {
        return Stream.concat(buffers().map(LeakCandidate::id), references().map(reference -> id(reference.id())));
    }

    /** The name of each living node's process. */
    Map<LeakCandidate.Id, String> owners() {
        return state.owners.entrySet().stream()
                .collect(Collectors.toMap(node -> id(node.getKey()), node -> name(node.getValue())));
    }

    private Stream<Reference> references() {
        return state.references.stream()
                .filter(reference -> reference.holder() != manager && reference.holder() != ActivityManagerServer.PID);
    }

    private int ownerOf(Reference reference) {
        return state.owners.getOrDefault(reference.node(), 0);
    }

    private LeakCandidate candidate(Reference reference, String owner) {
        return candidate(reference.id(), reference.holder(), "object", "on " + context() + " from " + owner + ".");
    }

    private LeakCandidate candidate(int number, int holder, String noun, String detail) {
        boolean settled = !state.busy.contains(holder) && !frozen.contains(holder);
        return new LeakCandidate(id(number), name(holder), noun, detail, settled);
    }

    private LeakCandidate.Id id(int number) {
        return new LeakCandidate.Id(manager, number);
    }

    private String name(int pid) {
        return names.getOrDefault(pid, "a process") + " (pid " + pid + ")";
    }
}
