package dev.binderemu.aidl.internal.syntax;

import dev.binderemu.aidl.internal.source.Position;
import dev.binderemu.aidl.internal.syntax.Expression.Literal;
import dev.binderemu.aidl.internal.syntax.Expression.LiteralKind;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Adds enumerators to an enum as constants of its backing type, counting on where one has no value. */
final class Enumerators {
    private static final Set<String> BACKING_TYPES = Set.of("byte", "int", "long");

    private final Declaration owner;
    private final String backingType;

    /** Counting from the last written value, not from the one before, keeps a long enum shallow. */
    private Optional<String> lastWritten = Optional.empty();

    private int offset;

    Enumerators(Declaration owner, Tokens tokens) {
        this.owner = owner;
        this.backingType = owner.argument(AnnotationKind.BACKING, "type")
                .map(written -> backingType(written, tokens))
                .orElse("byte");
    }

    /** Every union has a nested enum {@code Tag} that numbers its fields. */
    static void addTagEnum(Declaration union, Tokens tokens) {
        Position position = union.position();
        String type = union.has(AnnotationKind.FIXED_SIZE) ? "byte" : "int";
        Annotation backing = new Annotation(
                position, AnnotationKind.BACKING, Map.of("type", new Literal(position, LiteralKind.STRING, type)));
        Declaration tag = union.nest(new Declaration.Heading(
                Declaration.Kind.ENUM, position, "Tag", Doc.NONE, List.of(backing), List.of(), true));
        Enumerators enumerators = new Enumerators(tag, tokens);
        union.fields().forEach(field -> enumerators.add(field.position(), field.name(), field.doc(), Optional.empty()));
    }

    void add(Position position, String name, Doc doc, Optional<Expression> written) {
        if (written.isPresent()) {
            lastWritten = Optional.of(name);
            offset = 0;
        }
        Expression value = written.orElseGet(() -> counted(position));
        owner.add(new Constant(position, name, doc, TypeUse.plain(position, backingType), value));
        offset++;
    }

    private Expression counted(Position position) {
        Expression count = new Literal(position, LiteralKind.INTEGER, Integer.toString(offset));
        return lastWritten
                .<Expression>map(name ->
                        new Expression.Binary(position, new Expression.Reference(position, "", name), "+", count))
                .orElse(count);
    }

    private static String backingType(Expression written, Tokens tokens) {
        if (written instanceof Literal literal && BACKING_TYPES.contains(literal.text())) {
            return literal.text();
        }
        tokens.error(written.position(), "the backing type must be \"byte\", \"int\" or \"long\"");
        return "long";
    }
}
