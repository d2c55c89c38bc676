package dev.binderemu.runtime.internal.parcel;

import android.os.BadParcelableException;
import android.os.Parcel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A Serializable: its class's name, then Java's serialized form as a byte array. */
public final class Serializables {
    private Serializables() {}

    public static void write(Parcel parcel, @Nullable Serializable value) {
        if (value == null) {
            parcel.writeString(null);
            return;
        }
        String name = value.getClass().getName();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        } catch (IOException e) {
            throw failure("IOException writing serializable object", name, e);
        }
        int start = parcel.dataPosition();
        parcel.writeString(name);
        parcel.writeByteArray(bytes.toByteArray());
        ParcelAccess.buffer(parcel).wrote(start, value.getClass());
    }

    public static @Nullable Object read(Parcel parcel, @Nullable ClassLoader loader, @Nullable Class<?> required) {
        String name = parcel.readString();
        if (name == null) {
            return null;
        }
        byte[] bytes = Objects.requireNonNullElse(parcel.createByteArray(), new byte[0]);
        try (ObjectInputStream in = new GuardedObjectInput(bytes, loader, name, required)) {
            Object value = in.readObject();
            if (value != null) {
                NamedClasses.requireType(value.getClass(), required);
            }
            return value;
        } catch (ClassNotFoundException | NoClassDefFoundError e) {
            NamedClasses.noteMissing(name, e);
            throw failure("ClassNotFoundException reading a Serializable object", name, e);
        } catch (BadParcelableException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The JDK reports some damaged streams with unchecked exceptions.
            throw failure("IOException reading a Serializable object", name, e);
        }
    }

    private static BadParcelableException failure(String what, String name, Throwable cause) {
        return new BadParcelableException("Parcelable encountered " + what + " (name = " + name + ")", cause);
    }
}
