package dev.binderemu.starter.internal.contract;

import android.os.Parcel;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An {@link Optional}: -1 for null, 0 if it is empty, or 1 and its content. */
record OptionalCodec(Codec content) implements Codec {
    @Override
    public void write(Parcel parcel, @Nullable Object value, int flags) {
        if (value instanceof Optional<?> optional) {
            parcel.writeBoolean(optional.isPresent());
            optional.ifPresent(present -> content.write(parcel, present, flags));
        } else {
            parcel.writeInt(-1);
        }
    }

    @Override
    public @Nullable Object read(Parcel parcel) {
        int count = parcel.readInt();
        return count < 0 ? null : Optional.ofNullable(count == 0 ? null : content.read(parcel));
    }

    @Override
    public String wireType(ContractSignatures signatures) {
        return "optional/" + content.wireType(signatures);
    }
}
