package dev.binderemu.driver.internal.insight.why;

import dev.binderemu.driver.internal.core.view.BufferView.Block;
import dev.binderemu.driver.internal.core.view.CallView;
import dev.binderemu.driver.internal.core.view.ProcessView;
import dev.binderemu.driver.internal.insight.text.Wording;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sums up the blocks of a buffer by method and sender. */
final class BufferUsage {
    private static final int MAX_LISTED = 8;

    private BufferUsage() {}

    static Stream<Block> blocks(ProcessView process) {
        return process.buffer() == null ? Stream.of() : process.buffer().blocks().stream();
    }

    static int bytes(List<Block> blocks) {
        return blocks.stream().mapToInt(Block::size).sum();
    }

    /** A clause for each group, the largest first. */
    static Stream<String> describe(SnapshotIndex index, List<Block> blocks) {
        return blocks.stream()
                .collect(Collectors.groupingBy(BufferUsage::origin, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(BufferUsage::bytes).reversed())
                .limit(MAX_LISTED)
                .map(group -> clause(index, group));
    }

    private static String origin(Block block) {
        CallView call = block.call();
        return Wording.method(call) + " from " + Wording.process(block.reply() ? call.to() : call.from());
    }

    private static String clause(SnapshotIndex index, List<Block> group) {
        Block first = group.get(0);
        long oldest =
                group.stream().mapToLong(block -> block.call().sentAt()).min().orElseThrow();
        return Wording.bytes(bytes(group)) + " are held by "
                + Wording.count(group.size(), first.reply() ? "reply" : Wording.kind(first.call())) + " to "
                + origin(first)
                + (group.size() == 1 ? ", for " : ", the oldest for ") + index.age(oldest);
    }
}
