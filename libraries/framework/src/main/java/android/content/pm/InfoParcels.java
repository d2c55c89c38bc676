package android.content.pm;

import android.os.Parcel;
import android.os.Parcelable;
import dev.binderemu.framework.internal.OutOfScope;
import dev.binderemu.framework.internal.os.Creators;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.IntFunction;

/** How the classes of this package write the values for which Parcel has no method. */
final class InfoParcels {
    static final int USER_CURRENT = -2;
    static final int USER_NULL = -10000;

    private InfoParcels() {}

    static void writeStrings(Parcel dest, Set<String> strings) {
        dest.writeStringList(strings == null ? null : List.copyOf(strings));
    }

    static Set<String> readStrings(Parcel source) {
        List<String> strings = source.createStringArrayList();
        return strings == null ? null : new LinkedHashSet<>(strings);
    }

    static void writeStringMap(Parcel dest, Map<String, String> map) {
        dest.writeInt(map == null ? 0 : map.size());
        if (map != null) {
            map.forEach((key, value) -> {
                dest.writeString(key);
                dest.writeString(value);
            });
        }
    }

    static Map<String, String> readStringMap(Parcel source) {
        Map<String, String> map = new LinkedHashMap<>();
        for (int left = Creators.readCount(source); left > 0; left--) {
            map.put(source.readString(), source.readString());
        }
        return map;
    }

    static void writeUuid(Parcel dest, UUID uuid) {
        dest.writeBoolean(uuid != null);
        if (uuid != null) {
            dest.writeLong(uuid.getMostSignificantBits());
            dest.writeLong(uuid.getLeastSignificantBits());
        }
    }

    static UUID readUuid(Parcel source) {
        return source.readBoolean() ? new UUID(source.readLong(), source.readLong()) : null;
    }

    /** The creator of a placeholder type, which can make arrays but read no element. */
    static <T> Parcelable.Creator<T> placeholders(IntFunction<T[]> arrays, String type) {
        return Creators.of(
                source -> {
                    throw OutOfScope.member(type + ".CREATOR");
                },
                arrays);
    }
}
