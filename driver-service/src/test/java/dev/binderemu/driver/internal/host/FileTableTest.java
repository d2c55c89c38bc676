package dev.binderemu.driver.internal.host;

import static org.assertj.core.api.Assertions.assertThat;

import dev.binderemu.driver.internal.core.limit.HeapBudget;
import dev.binderemu.driver.internal.core.port.Descriptor;
import dev.binderemu.driver.internal.depot.DescriptorDepot;
import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;

class FileTableTest {
    private final HeapBudget memory = new HeapBudget(1 << 20, () -> {});
    private final FileTable files = new FileTable(new DescriptorDepot(2), 2, memory.newAccount());

    @Test
    void descriptionsThatNeverMeetTheDepotAreLimitedToo() {
        assertThat(files.take(ByteBuffer.allocate(1025))).isNull();
        Descriptor first = files.take(ByteBuffer.allocate(1024));
        Descriptor second = files.take(ByteBuffer.allocate(1));
        assertThat(files.take(ByteBuffer.allocate(1))).isNull();

        first.drop();
        second.drop();
        assertThat(memory.used()).isZero();
        assertThat(files.take(ByteBuffer.allocate(1))).isNotNull();
    }
}
