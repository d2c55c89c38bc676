package dev.binderemu.aidl.internal.syntax;

import dev.binderemu.aidl.internal.source.Position;
import java.util.List;

/**
 * A type as it was written. As on Android, it also carries the annotations of the member that it stands in.
 *
 * @param dynamicArray whether it ends in {@code []}
 * @param sizes the dimensions of a fixed-size array
 */
public record TypeUse(
        Position position,
        List<Annotation> annotations,
        String name,
        List<TypeUse> arguments,
        boolean dynamicArray,
        List<Expression> sizes)
        implements Annotated {

    static TypeUse plain(Position position, String name) {
        return new TypeUse(position, List.of(), name, List.of(), false, List.of());
    }
}
