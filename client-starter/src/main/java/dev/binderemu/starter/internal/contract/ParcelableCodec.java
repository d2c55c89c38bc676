package dev.binderemu.starter.internal.contract;

import android.os.Parcel;
import android.os.Parcelable;
import dev.binderemu.runtime.internal.ipc.StubSignatures;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** A Parcelable of a known class, which therefore does not travel with it. */
record ParcelableCodec(Class<?> type, Parcelable.Creator<?> creator) implements Codec {
    static Codec of(Class<?> type) {
        Field field = ReflectionUtils.findField(type, "CREATOR");
        if (field != null && field.getDeclaringClass() == type && Modifier.isStatic(field.getModifiers())) {
            ReflectionUtils.makeAccessible(field);
            if (ReflectionUtils.getField(field, null) instanceof Parcelable.Creator<?> creator) {
                return new ParcelableCodec(type, creator);
            }
        }
        throw new ContractException(type.getName() + " is a Parcelable without a static CREATOR of its own");
    }

    @Override
    public void write(Parcel parcel, @Nullable Object value, int flags) {
        parcel.writeTypedObject((Parcelable) value, flags);
    }

    @Override
    public @Nullable Object read(Parcel parcel) {
        return parcel.readTypedObject(creator);
    }

    @Override
    public String wireType(ContractSignatures signatures) {
        signatures.include(StubSignatures.ofClass(type));
        return "nullable/" + ContractSignatures.nameOf(type.getName());
    }
}
