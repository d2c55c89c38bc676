package android.os;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.system.ErrnoException;
import android.system.OsConstants;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(OS.LINUX)
class SharedMemoryTest {
    @Test
    void protectionHoldsForEveryCopyButSparesEarlierMappings() throws ErrnoException, IOException {
        try (SharedMemory memory = SharedMemory.create("test", 100);
                SharedMemory copy = SharedMemory.fromFileDescriptor(memory.getFdDup())) {
            ByteBuffer earlier = memory.mapReadWrite();
            assertThat(memory.setProtect(OsConstants.PROT_READ)).isTrue();
            earlier.put(99, (byte) 5);
            assertThat(copy.mapReadOnly().get(99)).isEqualTo((byte) 5);
            assertThatThrownBy(copy::mapReadWrite).hasMessageStartingWith("mmap failed: EPERM");
            assertThat(copy.setProtect(OsConstants.PROT_READ | OsConstants.PROT_WRITE))
                    .isFalse();
        }
    }

    @Test
    void aMappingOutlivesTheDescriptorAndAnInterrupt() throws ErrnoException {
        SharedMemory memory = SharedMemory.create(null, 8);
        Thread.currentThread().interrupt();
        ByteBuffer mapping = memory.mapReadWrite();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(memory.getSize()).isEqualTo(8);
        memory.close();
        assertThat(mapping.putInt(0, 3).getInt(0)).isEqualTo(3);
        assertThatThrownBy(memory::mapReadOnly).hasMessage("SharedMemory is closed");
        SharedMemory.unmap(mapping);
        assertThatThrownBy(() -> mapping.get(0)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void aBlobOver16KiBLeavesOnlyADescriptorInTheParcel() {
        for (int size : new int[] {0, 16384, 16385}) {
            byte[] blob = new byte[size];
            new Random(size).nextBytes(blob);
            Parcel parcel = Fixtures.written(out -> out.writeBlob(blob));
            assertThat(parcel.dataSize()).isEqualTo(8 + (size > 16384 ? 24 : size));
            assertThat(parcel.readBlob()).isEqualTo(blob);
            parcel.recycle();
        }
    }
}
