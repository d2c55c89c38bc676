package dev.binderemu.driver.internal.insight.why;

import static java.util.Objects.requireNonNullElse;

import dev.binderemu.driver.internal.core.view.BufferView;
import dev.binderemu.driver.internal.core.view.BufferView.Block;
import dev.binderemu.driver.internal.core.view.ProcessView;
import dev.binderemu.driver.internal.core.view.RefView;
import dev.binderemu.driver.internal.insight.failure.Death;
import dev.binderemu.driver.internal.insight.text.Words;
import dev.binderemu.driver.internal.insight.why.Finding.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds who holds on to much in one context: references, buffers, and objects of the dead. */
final class Leaks {
    private static final int MANY_REFERENCES = 50;
    private static final int MANY_BUFFERS = 10;

    /** Or this part of the receive buffer. */
    private static final int MUCH_DIVISOR = 8;

    private static final int MAX_LISTED = 8;

    private final Scene scene;

    Leaks(Scene scene) {
        this.scene = scene;
    }

    Stream<Finding> findings() {
        Stream<Finding> held = scene.processes().stream()
                .flatMap(process -> Stream.of(filled(process), buffers(process), references(process)))
                .flatMap(Optional::stream);
        Stream<Finding> dead = scene.snapshot.deaths().stream()
                .sorted(Comparator.comparingLong(Death::at).reversed())
                .limit(MAX_LISTED)
                .map(this::dead);
        return Stream.concat(held, dead);
    }

    private Optional<Finding> filled(ProcessView process) {
        List<Block> ballast =
                Piles.blocks(process).filter(block -> block.call().to() == null).toList();
        return ballast.stream()
                .findFirst()
                .map(first -> Finding.of(
                        Type.FILLED_BUFFER,
                        scene.context,
                        List.of(process.pid()),
                        Words.bytes(Piles.bytes(ballast)) + " in the buffer of " + Words.process(process)
                                + " are held by " + first.call().injected(),
                        Stream.of()));
    }

    private Optional<Finding> buffers(ProcessView process) {
        List<Block> kept = Piles.blocks(process)
                .filter(block -> block.read() && block.call().endedAt() != null)
                .toList();
        BufferView buffer = process.buffer();
        if (buffer == null || (kept.size() < MANY_BUFFERS && Piles.bytes(kept) < buffer.size() / MUCH_DIVISOR)) {
            return Optional.empty();
        }
        return Optional.of(Finding.of(
                Type.BUFFER_LEAK,
                scene.context,
                List.of(process.pid()),
                "possible leak: " + Words.process(process) + " has read and not freed "
                        + Words.count(kept.size(), "buffer") + ", which take " + Piles.bytes(kept) + " of its "
                        + Words.bytes(buffer.size()),
                Stream.concat(
                        Piles.describe(scene, kept),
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
                scene.context,
                List.of(process.pid()),
                "possible leak: " + Words.process(process) + " holds " + Words.count(refs.size(), "reference"),
                Stream.concat(byInterface(refs), Stream.of("a reference lasts until its proxy is garbage collected"))));
    }

    private static Stream<String> byInterface(List<RefView> refs) {
        return refs.stream()
                .collect(Collectors.groupingBy(Leaks::kindOf, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.<List<RefView>>comparingInt(List::size).reversed())
                .limit(MAX_LISTED)
                .map(like ->
                        Words.count(like.size(), "reference") + " to " + kindOf(like.get(0)) + " of " + owners(like));
    }

    private static String kindOf(RefView ref) {
        return requireNonNullElse(ref.object().descriptor(), "objects with no interface name");
    }

    private static String owners(List<RefView> refs) {
        long owners = refs.stream().map(RefView::ownerPid).distinct().count();
        long dead = refs.stream().filter(RefView::dead).count();
        return (owners == 1
                        ? Words.process(refs.get(0).ownerPid(), refs.get(0).ownerName())
                        : Words.count(owners, "process"))
                + (dead == 0 ? "" : ", " + dead + " of them dead");
    }

    private Finding dead(Death death) {
        String name = "";
        List<String> holders = new ArrayList<>();
        for (ProcessView process : scene.processes()) {
            List<RefView> refs = process.refs().stream()
                    .filter(ref -> ref.dead() && ref.ownerPid() == death.pid())
                    .toList();
            if (!refs.isEmpty()) {
                name = refs.get(0).ownerName();
                holders.add(
                        Words.process(process) + " still holds " + Words.count(refs.size(), "dead reference") + " to "
                                + refs.stream()
                                        .map(Leaks::kindOf)
                                        .distinct()
                                        .limit(MAX_LISTED)
                                        .collect(Collectors.joining(", ")));
            }
        }
        return Finding.of(
                Type.DEAD,
                scene.context,
                List.of(death.pid()),
                Words.process(death.pid(), name) + " died " + scene.age(death.at()) + " ago: " + death.how(),
                holders.stream().limit(MAX_LISTED));
    }
}
