package dev.binderemu.runtime.internal.parcel;

import android.os.BadParcelableException;
import android.os.Parcel;
import android.os.Parcelable;
import android.os.Parcelable.ClassLoaderCreator;
import android.os.Parcelable.Creator;
import android.util.Log;
import java.io.ObjectInputFilter;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/** Calls into Parcelables, and finds the creator of one that a Parcel names. */
public final class Parcelables {
    private static final ClassValue<Creator<?>> CREATORS = new ClassValue<>() {
        @Override
        protected Creator<?> computeValue(Class<?> type) {
            return creatorField(type);
        }
    };

    /** A Parcelable as a deserialization filter sees it. */
    private record Candidate(Class<?> serialClass, long arrayLength, long depth, long references, long streamBytes)
            implements ObjectInputFilter.FilterInfo {}

    private Parcelables() {}

    public static void write(Parcel parcel, Parcelable value, int flags) {
        ParcelBuffer buffer = ParcelAccess.buffer(parcel);
        NestingDepth nesting = buffer.nesting();
        int start = buffer.position();
        nesting.enter();
        try {
            value.writeToParcel(parcel, flags);
            buffer.wrote(start, value.getClass());
        } finally {
            nesting.leave();
        }
    }

    public static <T> @Nullable T create(Parcel parcel, Creator<T> creator) {
        NestingDepth nesting = ParcelAccess.buffer(parcel).nesting();
        nesting.enter();
        try {
            return creator.createFromParcel(parcel);
        } finally {
            nesting.leave();
        }
    }

    public static <T> @Nullable T create(Parcel parcel, Creator<T> creator, @Nullable ClassLoader loader) {
        if (!(creator instanceof ClassLoaderCreator<T> withLoader)) {
            return create(parcel, creator);
        }
        NestingDepth nesting = ParcelAccess.buffer(parcel).nesting();
        nesting.enter();
        try {
            return withLoader.createFromParcel(parcel, NamedClasses.shown(loader));
        } finally {
            nesting.leave();
        }
    }

    /** Reads a class's name and then the object. */
    public static <T> @Nullable T read(Parcel parcel, @Nullable ClassLoader loader, @Nullable Class<T> required) {
        Creator<T> creator = readCreator(parcel, loader, required);
        return creator == null ? null : create(parcel, creator, loader);
    }

    @SuppressWarnings("unchecked") // With no required class the caller takes the type on trust, as on Android.
    public static <T> @Nullable Creator<T> readCreator(
            Parcel parcel, @Nullable ClassLoader loader, @Nullable Class<T> required) {
        String name = parcel.readString();
        if (name == null) {
            return null;
        }
        Class<?> type;
        try {
            type = NamedClasses.load(name, loader);
        } catch (ClassNotFoundException | NoClassDefFoundError e) {
            Log.e("Parcel", "Class not found when unmarshalling: " + name, e);
            NamedClasses.noteMissing(name, e);
            throw new BadParcelableException("ClassNotFoundException when unmarshalling: " + name, e);
        }
        if (!Parcelable.class.isAssignableFrom(type)) {
            throw protocolError("subclassing from Parcelable", type);
        }
        NamedClasses.requireType(type, required);
        requireAllowed(type, parcel);
        return (Creator<T>) CREATORS.get(type);
    }

    /** Asks the filter that a new {@code ObjectInputStream} would get. */
    private static void requireAllowed(Class<?> type, Parcel parcel) {
        ObjectInputFilter filter = ObjectInputFilter.Config.getSerialFilterFactory()
                .apply(null, ObjectInputFilter.Config.getSerialFilter());
        if (filter != null
                && filter.checkInput(new Candidate(type, -1, 1, 1, parcel.dataPosition()))
                        == ObjectInputFilter.Status.REJECTED) {
            throw new BadParcelableException("The deserialization filter rejects " + type.getName());
        }
    }

    private static Creator<?> creatorField(Class<?> type) {
        try {
            Field field = type.getField("CREATOR");
            if (!Modifier.isStatic(field.getModifiers())) {
                throw protocolError("the CREATOR object to be static", type);
            }
            if (!Creator.class.isAssignableFrom(field.getType())) {
                throw new NoSuchFieldException("CREATOR is a " + field.getType().getName());
            }
            // Android reads a public field even of a class that is not public.
            field.trySetAccessible();
            if (field.get(null) instanceof Creator<?> creator) {
                return creator;
            }
            throw protocolError("a non-null Parcelable.Creator object called CREATOR", type);
        } catch (NoSuchFieldException e) {
            throw protocolError("a Parcelable.Creator object called CREATOR", type);
        } catch (IllegalAccessException e) {
            throw new BadParcelableException("IllegalAccessException when unmarshalling: " + type.getName(), e);
        }
    }

    private static BadParcelableException protocolError(String requirement, Class<?> type) {
        return new BadParcelableException(
                "Parcelable protocol requires " + requirement + " on class " + type.getName());
    }
}
