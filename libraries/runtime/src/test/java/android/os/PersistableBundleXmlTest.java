package android.os;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PersistableBundleXmlTest {
    @Test
    void everyKindOfValueComesBack() throws IOException {
        PersistableBundle inner = new PersistableBundle();
        inner.putDouble("double", 0.5);
        PersistableBundle bundle = new PersistableBundle();
        bundle.putPersistableBundle("inner", inner);
        bundle.putString("a\n\"key\"", " <&\u0001> ");
        bundle.putString("null", null);
        bundle.putLongArray("longs", new long[] {1, Long.MIN_VALUE});
        bundle.putStringArray("strings", new String[] {"", null});
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        bundle.writeToStream(out);
        PersistableBundle read = read(out.toString(UTF_8));

        assertThat(read.keySet()).isEqualTo(bundle.keySet());
        assertThat(read.getPersistableBundle("inner").getDouble("double")).isEqualTo(0.5);
        assertThat(read.getString("a\n\"key\"")).isEqualTo(" <&\u0001> ");
        assertThat(read.getLongArray("longs")).containsExactly(1, Long.MIN_VALUE);
        assertThat(read.getStringArray("strings")).containsExactly("", null);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<bundle><int name='a' value='x'/></bundle>",
                "<bundle><float name='a' value='1'/></bundle>",
                "<bundle><int name='a' value='1'/>",
                "<!DOCTYPE bundle [<!ENTITY e 'x'>]><bundle><string name='a'>&e;</string></bundle>"
            })
    void otherXmlIsRefused(String xml) {
        assertThatIOException().isThrownBy(() -> read(xml)).withMessageStartingWith("Not the XML");
    }

    private static PersistableBundle read(String xml) throws IOException {
        return PersistableBundle.readFromStream(new ByteArrayInputStream(xml.getBytes(UTF_8)));
    }
}
