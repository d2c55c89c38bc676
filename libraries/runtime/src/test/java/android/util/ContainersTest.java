package android.util;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class ContainersTest {
    private final Random random = new Random(1);

    @Test
    void anArrayMapAgreesWithAHashMapAndKeepsHashOrder() {
        String[] keys = {null, "", "Aa", "BB", "AaAa", "AaBB", "BBAa", "z", "a long key with a negative hash"};
        ArrayMap<String, Integer> map = new ArrayMap<>();
        Map<String, Integer> model = new HashMap<>();
        for (int step = 0; step < 2000; step++) {
            String key = keys[random.nextInt(keys.length)];
            if (random.nextInt(3) == 0) {
                assertThat(map.remove(key)).isEqualTo(model.remove(key));
            } else {
                assertThat(map.put(key, step)).isEqualTo(model.put(key, step));
            }
            assertThat(map).isEqualTo(model);
            assertThat(map.keySet().stream().map(each -> each == null ? 0 : each.hashCode()))
                    .isSorted();
        }
    }

    @Test
    void aSparseArrayAgreesWithATreeMap() {
        SparseArray<Integer> array = new SparseArray<>();
        Map<Integer, Integer> model = new TreeMap<>();
        for (int step = 0; step < 2000; step++) {
            int key = random.nextInt(20) - 10;
            if (random.nextInt(3) == 0) {
                array.remove(key);
                model.remove(key);
            } else {
                array.put(key, step);
                model.put(key, step);
            }
            assertThat(array.clone()).hasToString(model.toString());
        }
    }

    @Test
    void anArraySetCanBeChangedThroughItsIterator() {
        ArraySet<Integer> set = new ArraySet<>(new Integer[] {3, 1, 2, 3, 4});
        set.removeIf(each -> each % 2 == 0);
        assertThat(set).containsExactly(1, 3).hasToString("{1, 3}");
    }
}
