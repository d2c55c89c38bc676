package dev.binderemu.aidl.internal.syntax;

import dev.binderemu.aidl.internal.source.Position;
import java.util.Optional;

/** A field of a parcelable or a union. */
public record Field(Position position, String name, Doc doc, TypeUse type, Optional<Expression> defaultValue)
        implements Member {

    /** The name as it stands after {@code get} or {@code set}. */
    public String capitalizedName() {
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }
}
