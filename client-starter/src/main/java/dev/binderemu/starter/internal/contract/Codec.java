package dev.binderemu.starter.internal.contract;

import android.os.Parcel;
import android.os.Parcelable;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Moves the values of one type in and out of a Parcel. */
interface Codec {
    /** @param flags those of {@link Parcelable#writeToParcel} */
    void write(Parcel parcel, @Nullable Object value, int flags);

    @Nullable
    Object read(Parcel parcel);

    /** How its values lie in a Parcel, for the driver to decode them by. */
    String wireType(ContractSignatures signatures);

    static <T> Codec of(
            Class<T> type,
            String wireType,
            BiConsumer<Parcel, @Nullable T> writer,
            Function<Parcel, @Nullable T> reader) {
        return new Codec() {
            @Override
            public String wireType(ContractSignatures signatures) {
                return wireType;
            }

            @Override
            public void write(Parcel parcel, @Nullable Object value, int flags) {
                writer.accept(parcel, type.cast(value));
            }

            @Override
            public @Nullable Object read(Parcel parcel) {
                return reader.apply(parcel);
            }
        };
    }
}
