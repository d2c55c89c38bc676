package dev.binderemu.aidl.internal.generate;

import dev.binderemu.aidl.internal.meaning.Type;
import dev.binderemu.aidl.internal.syntax.Annotated;
import dev.binderemu.aidl.internal.syntax.AnnotationKind;
import dev.binderemu.aidl.internal.syntax.Constant;
import dev.binderemu.aidl.internal.syntax.Declaration;
import dev.binderemu.aidl.internal.syntax.Named;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Writes the class of one declaration, but for its nested types and its closing brace. */
abstract class TypeWriter extends DeclarationWriter {
    /** In Java these speak only to Android's lint and hidden API tools, so the output keeps them as comments. */
    private static final Set<AnnotationKind> LINT_MARKERS = Set.of(
            AnnotationKind.ENFORCE_PERMISSION,
            AnnotationKind.JAVA_SUPPRESS_LINT,
            AnnotationKind.PERMISSION_MANUALLY_ENFORCED,
            AnnotationKind.REQUIRES_NO_PERMISSION,
            AnnotationKind.UNSUPPORTED_APP_USAGE);

    TypeWriter(JavaFile file, Declaration owner) {
        super(file, owner);
    }

    /** The line that declares the class, up to its opening brace. */
    abstract String header();

    abstract void writeMembers();

    final void writeOpening() {
        code.gap();
        writePreamble(owner);
        if (needsRawTypes()) {
            code.add("@SuppressWarnings({\"rawtypes\", \"unchecked\"})");
        }
        code.add("%s {", header());
    }

    /** The doc comment and the annotations. */
    final void writePreamble(Named named) {
        // Java would read a backslash and a 'u' as an escape, even in a comment.
        List<String> doc = named.doc().lines().stream()
                .map(line -> line.replace("\\u", "&#92;u"))
                .toList();
        if (!doc.isEmpty()) {
            code.gap();
        }
        if (doc.size() == 1) {
            code.verbatim("/** " + doc.get(0) + " */");
        } else if (doc.size() > 1) {
            code.verbatim("/**");
            doc.forEach(line -> code.verbatim((" * " + line).stripTrailing()));
            code.verbatim(" */");
        }
        named.annotations().stream()
                .filter(annotation -> LINT_MARKERS.contains(annotation.kind()))
                .forEach(annotation -> code.verbatim("// " + annotation.kind()));
        passedThrough(named).forEach(code::verbatim);
        if (named.doc().deprecated()) {
            code.add("@Deprecated");
        }
    }

    final List<String> passedThrough(Annotated annotated) {
        return annotated.annotations().stream()
                .filter(annotation -> annotation.kind() == AnnotationKind.JAVA_PASSTHROUGH)
                .map(annotation -> Optional.ofNullable(annotation.arguments().get("annotation")))
                .flatMap(argument -> evaluator.text(argument, owner).stream())
                .toList();
    }

    final void writeConstants(String modifiers) {
        code.gap();
        for (Constant constant : owner.constants()) {
            writePreamble(constant);
            String value = initializer(constant.value(), typeOf(constant));
            code.add("%s%s %s = %s;", modifiers, javaTypeOf(constant), constant.name(), value);
        }
        code.gap();
    }

    final boolean derives(String method) {
        return evaluator.isTrue(owner.argument(AnnotationKind.JAVA_DERIVE, method), owner);
    }

    /**
     * Android's API is raw for an untyped List or Map and for the CREATOR of a generic parcelable. Wildcards in
     * their place would not compile against code that was written for it.
     */
    private boolean needsRawTypes() {
        return !owner.typeParameters().isEmpty()
                || owner.members()
                        .flatMap(member -> typeOf(member).parts())
                        .anyMatch(type -> type.isUntypedCollection() || isGenericParcelable(type));
    }

    private static boolean isGenericParcelable(Type type) {
        return type.is(Type.Kind.PARCELABLE)
                && !type.declaration().typeParameters().isEmpty();
    }
}
