package dev.binderemu.aidl.internal.syntax;

import dev.binderemu.aidl.internal.source.Position;
import java.util.Locale;

/** A parameter of a method. */
public record Parameter(Position position, String name, TypeUse type, Direction direction) implements Member {
    public enum Direction {
        UNSTATED,
        IN,
        OUT,
        INOUT;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Override
    public Doc doc() {
        return Doc.NONE;
    }

    public boolean isSent() {
        return direction != Direction.OUT;
    }

    public boolean isReturned() {
        return direction == Direction.OUT || direction == Direction.INOUT;
    }
}
