package dev.binderemu.cli.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;

import android.os.DeadObjectException;
import android.os.Parcel;
import android.os.TransactionTooLargeException;
import dev.binderemu.runtime.internal.parcel.ParcelAccess;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class ParcelTextTest {
    @Test
    void upToSixteenBytesStandOnOneLine() throws IOException {
        assertThat(text()).isEqualTo("Parcel(NULL)");
        assertThat(text("i32", "0")).isEqualTo("Parcel(\t00000000    '....')");
        assertThat(text("i32", "4294967295", "f", "1", "d", "1"))
                .isEqualTo("Parcel(\tffffffff 3f800000 00000000 3ff00000 '.......?.......?')");
    }

    @Test
    void moreGetOffsetsAndAPaddedLastLine() throws IOException {
        assertThat(text("i64", "-2", "s16", "Hello")).isEqualTo("""
                Parcel(\t
                0x00000000: fffffffe ffffffff 00000005 00650048 '............H.e.'
                0x00000010: 006c006c 0000006f                   'l.l.o...        ')""");
    }

    @Test
    void aFailureIsLibbindersStatus() {
        assertThat(ParcelText.UNKNOWN_TRANSACTION)
                .isEqualTo("Parcel(Error: 0xffffffffffffffb6 \"Not a data message\")");
        assertThat(ParcelText.of(new DeadObjectException())).contains("0xffffffffffffffe0 \"Broken pipe\"");
        assertThat(ParcelText.of(new TransactionTooLargeException())).contains("0xffffffff80000002");
    }

    private static String text(String... words) throws IOException {
        Parcel parcel = Parcel.obtain();
        new CallArguments(List.of(words)).writeTo(parcel);
        return ParcelText.of(ParcelAccess.buffer(parcel));
    }
}
