package dev.binderemu.runtime.internal.parcel;

import android.os.Bundle;
import android.os.IBinder;
import android.os.Parcel;
import android.os.Parcelable;
import android.os.PersistableBundle;
import android.util.Size;
import android.util.SizeF;
import android.util.SparseArray;
import android.util.SparseBooleanArray;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a value with the tag of its type. */
public final class ValueWriter {
    private ValueWriter() {}

    public static void write(Parcel parcel, @Nullable Object value) {
        if (value instanceof LazyValue lazy) {
            lazy.writeTo(parcel);
            return;
        }
        ParcelBuffer buffer = ParcelAccess.buffer(parcel);
        ValueType type = ValueType.of(value);
        buffer.writeInt(type.tag());
        if (value == null) {
            return;
        }
        buffer.nesting().enter();
        try {
            if (type.isSized()) {
                int sizeAt = buffer.writePlaceholder();
                writeContent(parcel, type, value);
                buffer.patchInt(sizeAt, buffer.position() - sizeAt - Integer.BYTES);
            } else {
                writeContent(parcel, type, value);
            }
        } finally {
            buffer.nesting().leave();
        }
    }

    private static void writeContent(Parcel parcel, ValueType type, Object value) {
        switch (type) {
            case NULL -> {}
            case STRING -> parcel.writeString((String) value);
            case INTEGER, SHORT, BYTE -> parcel.writeInt(((Number) value).intValue());
            case CHAR -> parcel.writeInt((Character) value);
            case LONG -> parcel.writeLong((Long) value);
            case FLOAT -> parcel.writeFloat((Float) value);
            case DOUBLE -> parcel.writeDouble((Double) value);
            case BOOLEAN -> parcel.writeBoolean((Boolean) value);
            case CHAR_SEQUENCE -> parcel.writeCharSequence((CharSequence) value);
            case BINDER -> parcel.writeStrongBinder((IBinder) value);
            case SIZE -> parcel.writeSize((Size) value);
            case SIZE_F -> parcel.writeSizeF((SizeF) value);
            case BUNDLE -> parcel.writeBundle((Bundle) value);
            case PERSISTABLE_BUNDLE -> parcel.writePersistableBundle((PersistableBundle) value);
            case PARCELABLE -> parcel.writeParcelable((Parcelable) value, 0);
            case SERIALIZABLE -> parcel.writeSerializable((Serializable) value);
            case MAP -> parcel.writeMap((Map<?, ?>) value);
            case LIST -> parcel.writeList((List<?>) value);
            case SPARSE_ARRAY -> parcel.writeSparseArray((SparseArray<?>) value);
            case SPARSE_BOOLEAN_ARRAY -> parcel.writeSparseBooleanArray((SparseBooleanArray) value);
            case STRING_ARRAY -> parcel.writeStringArray((String[]) value);
            case CHAR_SEQUENCE_ARRAY -> parcel.writeCharSequenceArray((CharSequence[]) value);
            case PARCELABLE_ARRAY -> parcel.writeParcelableArray((Parcelable[]) value, 0);
            case OBJECT_ARRAY -> parcel.writeArray((Object[]) value);
            case BOOLEAN_ARRAY, BYTE_ARRAY, CHAR_ARRAY, SHORT_ARRAY, INT_ARRAY, LONG_ARRAY, FLOAT_ARRAY, DOUBLE_ARRAY ->
                PrimitiveArrays.write(ParcelAccess.buffer(parcel), value);
        }
    }
}
