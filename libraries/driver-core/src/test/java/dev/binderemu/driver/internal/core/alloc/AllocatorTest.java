package dev.binderemu.driver.internal.core.alloc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class AllocatorTest {
    private static final int SIZE = 8 * Allocator.PAGE_SIZE;

    @Property(seed = "1", tries = 200)
    void piecesTileTheMappingAndEachTakesTheSmallestGapThatFits(@ForAll long seed) {
        Random random = new Random(seed);
        Allocator allocator = new Allocator(SIZE);
        List<Extent> used = new ArrayList<>();
        for (int step = 0; step < 200; step++) {
            if (!used.isEmpty() && random.nextInt(5) < 2) {
                allocator.free(used.remove(random.nextInt(used.size())));
            } else {
                allocateAndCheck(allocator, 8 * (1 + random.nextInt(random.nextBoolean() ? 4 : 600)), random, used);
            }
            assertTiled(allocator, used);
        }
        used.forEach(allocator::free);

        assertThat(allocator.extents()).hasSize(1);
        assertThat(allocator.freeOneWayBytes()).isEqualTo(SIZE / 2);
        assertThat(allocator.pages().active()).isZero();
    }

    private static void allocateAndCheck(Allocator allocator, int bytes, Random random, List<Extent> used) {
        boolean oneWay = random.nextBoolean();
        boolean overBudget = oneWay && bytes > allocator.freeOneWayBytes();
        Map<Integer, Integer> fitting = allocator.extents().stream()
                .filter(gap -> gap.isFree() && gap.size() >= bytes)
                .collect(Collectors.toMap(Extent::offset, Extent::size));

        Extent extent = allocator.allocate(bytes, random.nextInt(3), oneWay);

        assertThat(extent == null).isEqualTo(overBudget || fitting.isEmpty());
        if (extent != null) {
            assertThat(extent.size()).isEqualTo(bytes);
            assertThat(fitting.get(extent.offset())).isEqualTo(Collections.min(fitting.values()));
            used.add(extent);
        }
    }

    private static void assertTiled(Allocator allocator, List<Extent> used) {
        int end = 0;
        boolean afterGap = false;
        for (Extent extent : allocator.extents()) {
            if (extent.offset() != end || extent.size() <= 0 || (afterGap && extent.isFree())) {
                throw new AssertionError("the piece at " + extent.offset() + " is misplaced, empty or unmerged");
            }
            end += extent.size();
            afterGap = extent.isFree();
        }
        assertThat(end).isEqualTo(SIZE);
        assertThat(allocator.freeBytes())
                .isEqualTo(SIZE - used.stream().mapToInt(Extent::size).sum());
        assertThat(allocator.freeOneWayBytes()).isBetween(0, SIZE / 2);
    }
}
