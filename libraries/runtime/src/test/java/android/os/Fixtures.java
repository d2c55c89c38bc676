package android.os;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;

final class Fixtures {
    private Fixtures() {}

    /** A Parcel with this content, ready to be read. */
    static Parcel written(Consumer<Parcel> content) {
        Parcel parcel = Parcel.obtain();
        content.accept(parcel);
        parcel.setDataPosition(0);
        return parcel;
    }

    static Parcel ofInts(int... values) {
        return written(parcel -> {
            for (int value : values) {
                parcel.writeInt(value);
            }
        });
    }

    static Parcel ofBytes(byte[] bytes) {
        return written(parcel -> parcel.unmarshall(bytes, 0, bytes.length));
    }

    static Bundle sent(Bundle bundle) {
        Parcel parcel = written(out -> out.writeBundle(bundle));
        try {
            return parcel.readBundle();
        } finally {
            parcel.recycle();
        }
    }

    /** The rows of a table that was recorded from Android, without its heading. */
    static List<String[]> table(String name) {
        try (InputStream in = Fixtures.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> line.split("\t"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
