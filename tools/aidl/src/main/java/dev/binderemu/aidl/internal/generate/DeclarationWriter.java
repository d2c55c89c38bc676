package dev.binderemu.aidl.internal.generate;

import dev.binderemu.aidl.internal.meaning.ConstantValue;
import dev.binderemu.aidl.internal.meaning.Evaluator;
import dev.binderemu.aidl.internal.meaning.Type;
import dev.binderemu.aidl.internal.syntax.Declaration;
import dev.binderemu.aidl.internal.syntax.Expression;
import dev.binderemu.aidl.internal.syntax.Member;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a part of the Java for one declaration. */
abstract class DeclarationWriter {
    final JavaFile file;
    final Declaration owner;
    final SourceBuilder code;
    final JavaTypes types;
    final Evaluator evaluator;

    /** The owner's Java name, without type parameters. */
    final String self;

    DeclarationWriter(JavaFile file, Declaration owner) {
        this.file = file;
        this.owner = owner;
        this.code = file.code();
        this.types = file.types();
        this.evaluator = file.resolvers().evaluator();
        this.self = file.imports().nameOf(owner);
    }

    final Type typeOf(Member member) {
        return file.resolvers().types().of(member, owner);
    }

    final String javaTypeOf(Member member) {
        return types.of(typeOf(member));
    }

    /** Adds a line that has a list in parentheses, with an item on each line if it would be too long. */
    final void addWithList(String before, List<String> items, String after) {
        String line = before + "(" + String.join(", ", items) + ")" + after;
        boolean oneLine = items.isEmpty() || code.fits(line);
        code.add("%s", oneLine ? line : before + "(\n" + String.join(",\n", items) + ")" + after);
    }

    /** A constant expression as the initializer of a variable. */
    final String initializer(Expression expression, Type type) {
        if (expression instanceof Expression.Array array) {
            return array.elements().stream()
                    .map(element -> initializer(element, type.row()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (expression instanceof Expression.Reference reference && type.is(Type.Kind.ENUM)) {
            return file.imports().nameOf(type.declaration()) + "." + reference.name();
        }
        ConstantValue value = evaluator.evaluate(expression, owner).orElseThrow();
        if (value instanceof ConstantValue.Integral number) {
            return type.is(Type.Kind.BOOLEAN)
                    ? Boolean.toString(number.isTrue())
                    : number.value() + (type.is(Type.Kind.LONG) ? "L" : "");
        }
        return value instanceof ConstantValue.Floating number
                ? number.asAndroidPrintsIt(type.is(Type.Kind.FLOAT)).text()
                : value.toString();
    }
}
