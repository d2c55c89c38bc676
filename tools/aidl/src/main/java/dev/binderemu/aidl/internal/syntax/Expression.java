package dev.binderemu.aidl.internal.syntax;

import dev.binderemu.aidl.internal.source.Position;
import java.util.List;

/** A constant expression as it was written. */
public sealed interface Expression {
    /** How deep an expression may be, counting the constants that it refers to. */
    int MAX_DEPTH = 400;

    Position position();

    enum LiteralKind {
        BOOLEAN,
        INTEGER,
        FLOAT,
        CHARACTER,
        STRING
    }

    /** The text of a character or a string is what stands between its quotes. */
    record Literal(Position position, LiteralKind kind, String text) implements Expression {}

    /** A constant or an enumerator. The owner is empty for one of the enclosing type. */
    record Reference(Position position, String owner, String name) implements Expression {}

    record Array(Position position, List<Expression> elements) implements Expression {}

    record Unary(Position position, String operator, Expression operand) implements Expression {}

    record Binary(Position position, Expression left, String operator, Expression right) implements Expression {}

    /** Stands in for an expression whose fault has been reported. */
    record Invalid(Position position) implements Expression {}
}
