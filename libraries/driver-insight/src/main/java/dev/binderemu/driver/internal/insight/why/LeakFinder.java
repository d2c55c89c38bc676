package dev.binderemu.driver.internal.insight.why;

import static java.util.Objects.requireNonNullElse;

import dev.binderemu.driver.internal.core.view.BufferView;
import dev.binderemu.driver.internal.core.view.BufferView.Block;
import dev.binderemu.driver.internal.core.view.ProcessView;
import dev.binderemu.driver.internal.core.view.RefView;
import dev.binderemu.driver.internal.insight.failure.ProcessDeath;
import dev.binderemu.driver.internal.insight.text.Wording;
import dev.binderemu.driver.internal.insight.why.Finding.Type;
import dev.binderemu.protocol.internal.identity.Identity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds who holds on to much in one context: references, buffers, and objects of the dead. */
final class LeakFinder {
    private static final int MANY_REFERENCES = 50;
    private static final int MANY_BUFFERS = 10;

    /** Or this part of the receive buffer. */
    private static final int MUCH_DIVISOR = 8;

    private static final int MAX_LISTED = 8;

    private final SnapshotIndex index;

    LeakFinder(SnapshotIndex index) {
        this.index = index;
    }

    Stream<Finding> findings() {
        Stream<Finding> held = index.processes().stream()
                .flatMap(process -> Stream.of(filled(process), buffers(process), references(process)))
                .flatMap(Optional::stream);
        Stream<Finding> dead = index.snapshot.deaths().stream()
                .filter(death -> !isHeldOnlyByActivityManager(death))
                .sorted(Comparator.comparingLong(ProcessDeath::at).reversed())
                .limit(MAX_LISTED)
                .map(this::dead);
        return Stream.concat(held, dead);
    }

    private Optional<Finding> filled(ProcessView process) {
        List<Block> reserved = BufferUsage.blocks(process)
                .filter(block -> block.call().to() == null)
                .toList();
        return reserved.stream()
                .findFirst()
                .map(first -> Finding.of(
                        Type.FILLED_BUFFER,
                        index.context,
                        List.of(process.pid()),
                        Wording.bytes(BufferUsage.bytes(reserved)) + " in the buffer of " + Wording.process(process)
                                + " are held by " + first.call().injected(),
                        Stream.of()));
    }

    private Optional<Finding> buffers(ProcessView process) {
        List<Block> kept = BufferUsage.blocks(process)
                .filter(block -> block.read() && block.call().endedAt() != null)
                .toList();
        BufferView buffer = process.buffer();
        if (buffer == null || (kept.size() < MANY_BUFFERS && BufferUsage.bytes(kept) < buffer.size() / MUCH_DIVISOR)) {
            return Optional.empty();
        }
        return Optional.of(Finding.of(
                Type.BUFFER_LEAK,
                index.context,
                List.of(process.pid()),
                "possible leak: " + Wording.process(process) + " has read and not freed "
                        + Wording.count(kept.size(), "buffer") + ", which take " + BufferUsage.bytes(kept) + " of its "
                        + Wording.bytes(buffer.size()),
                Stream.concat(
                        BufferUsage.describe(index, kept),
                        Stream.of("a reply's buffer is freed when its Parcel is recycled"))));
    }

    /** Published services do not count: holding many is the service manager's job. */
    private Optional<Finding> references(ProcessView process) {
        List<RefView> refs = process.refs().stream()
                .filter(ref -> ref.object().services().isEmpty())
                .toList();
        if (refs.size() < MANY_REFERENCES) {
            return Optional.empty();
        }
        return Optional.of(Finding.of(
                Type.REFERENCE_LEAK,
                index.context,
                List.of(process.pid()),
                "possible leak: " + Wording.process(process) + " holds " + Wording.count(refs.size(), "reference"),
                Stream.concat(byInterface(refs), Stream.of("a reference lasts until its proxy is garbage collected"))));
    }

    private static Stream<String> byInterface(List<RefView> refs) {
        return refs.stream()
                .collect(Collectors.groupingBy(LeakFinder::kindOf, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.<List<RefView>>comparingInt(List::size).reversed())
                .limit(MAX_LISTED)
                .map(like ->
                        Wording.count(like.size(), "reference") + " to " + kindOf(like.get(0)) + " of " + owners(like));
    }

    private static String kindOf(RefView ref) {
        return requireNonNullElse(ref.object().descriptor(), "objects with no interface name");
    }

    private static String owners(List<RefView> refs) {
        long owners = refs.stream().map(RefView::ownerPid).distinct().count();
        long dead = refs.stream().filter(RefView::dead).count();
        return (owners == 1
                        ? Wording.process(refs.get(0).ownerPid(), refs.get(0).ownerName())
                        : Wording.count(owners, "process"))
                + (dead == 0 ? "" : ", " + dead + " of them dead");
    }

    /** Its proxies for a dead process are garbage that awaits collection, and nothing that a user could mend. */
    private boolean isHeldOnlyByActivityManager(ProcessDeath death) {
        List<String> holders = index.processes().stream()
                .filter(process -> process.refs().stream().anyMatch(ref -> ref.dead() && ref.ownerPid() == death.pid()))
                .map(ProcessView::label)
                .toList();
        return holders.equals(List.of(Identity.SYSTEM_SERVER));
    }

    private Finding dead(ProcessDeath death) {
        String name = "";
        List<String> holders = new ArrayList<>();
        for (ProcessView process : index.processes()) {
            List<RefView> refs = process.refs().stream()
                    .filter(ref -> ref.dead() && ref.ownerPid() == death.pid())
                    .toList();
            if (!refs.isEmpty()) {
                name = refs.get(0).ownerName();
                holders.add(Wording.process(process) + " still holds " + Wording.count(refs.size(), "dead reference")
                        + " to "
                        + refs.stream()
                                .map(LeakFinder::kindOf)
                                .distinct()
                                .limit(MAX_LISTED)
                                .collect(Collectors.joining(", ")));
            }
        }
        return Finding.of(
                Type.DEAD,
                index.context,
                List.of(death.pid()),
                Wording.process(death.pid(), name) + " died " + index.age(death.at()) + " ago: " + death.how(),
                holders.stream().limit(MAX_LISTED));
    }
}
