package dev.binderemu.driver.internal.insight.why;

import dev.binderemu.driver.internal.core.view.BufferView.Block;
import dev.binderemu.driver.internal.core.view.Call;
import dev.binderemu.driver.internal.core.view.ProcessView;
import dev.binderemu.driver.internal.insight.text.Words;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sums up the blocks of a buffer by method and sender. */
final class Piles {
    private static final int MAX_LISTED = 8;

    private Piles() {}

    static Stream<Block> blocks(ProcessView process) {
        return process.buffer() == null ? Stream.of() : process.buffer().blocks().stream();
    }

    static int bytes(List<Block> blocks) {
        return blocks.stream().mapToInt(Block::size).sum();
    }

    /** A clause for each pile, the largest first. */
    static Stream<String> describe(Scene scene, List<Block> blocks) {
        return blocks.stream()
                .collect(Collectors.groupingBy(Piles::origin, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(Piles::bytes).reversed())
                .limit(MAX_LISTED)
                .map(pile -> clause(scene, pile));
    }

    private static String origin(Block block) {
        Call call = block.call();
        return Words.method(call) + " from " + Words.process(block.reply() ? call.to() : call.from());
    }

    private static String clause(Scene scene, List<Block> pile) {
        Block first = pile.get(0);
        long oldest =
                pile.stream().mapToLong(block -> block.call().sentAt()).min().orElseThrow();
        return Words.bytes(bytes(pile)) + " are held by "
                + Words.count(pile.size(), first.reply() ? "reply" : Words.kind(first.call())) + " to " + origin(first)
                + (pile.size() == 1 ? ", for " : ", the oldest for ") + scene.age(oldest);
    }
}
