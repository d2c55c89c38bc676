package dev.binderemu.aidl.internal.generate;

import dev.binderemu.aidl.internal.meaning.ConstantValue;
import dev.binderemu.aidl.internal.meaning.Resolvers;
import dev.binderemu.aidl.internal.meaning.Type;
import dev.binderemu.aidl.internal.syntax.AnnotationKind;
import dev.binderemu.aidl.internal.syntax.Constant;
import dev.binderemu.aidl.internal.syntax.Declaration;
import dev.binderemu.aidl.internal.syntax.Field;
import dev.binderemu.aidl.internal.syntax.Member;
import dev.binderemu.aidl.internal.syntax.Method;
import dev.binderemu.aidl.internal.syntax.Parameter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Describes an interface or a parcelable, and the types in it, for the driver to decode calls by. */
public final class SignatureWriter {
    /** What a process sends at once. Lines past it are left out, and the types in them are then shown raw. */
    private static final int MAX_CHARS = 40 << 10;

    private final Resolvers resolvers;
    private final Set<Declaration> seen = new HashSet<>();
    private final Queue<Declaration> pending = new ArrayDeque<>();
    private final List<String> lines = new ArrayList<>();
    private int chars;

    private SignatureWriter(Resolvers resolvers) {
        this.resolvers = resolvers;
    }

    /** @param methods those of an interface, with any that the compiler adds */
    public static List<String> describe(Declaration root, List<Method> methods, Resolvers resolvers) {
        SignatureWriter writer = new SignatureWriter(resolvers);
        if (root.kind() == Declaration.Kind.INTERFACE) {
            writer.addInterface(root, methods);
        } else {
            writer.nameOf(root);
        }
        while (!writer.pending.isEmpty() && writer.chars < MAX_CHARS) {
            writer.addLayout(writer.pending.remove());
        }
        return writer.lines;
    }

    /** A plain constant, which needs nothing of the emulator, and which a shrinker removes from an app. */
    static void writeConstant(JavaFile file, Declaration root, List<Method> methods) {
        SourceBuilder code = file.code();
        code.gap();
        code.add("// The Binder Emulator decodes calls by this. Nothing reads it on a device.");
        code.add("static final String $SIGNATURES = \"\"");
        describe(root, methods, file.resolvers()).forEach(line -> code.verbatim("        + \"" + line + "\\n\""));
        code.verbatim("        + \"\";");
        code.gap();
    }

    private void addInterface(Declaration owner, List<Method> methods) {
        String descriptor = resolvers
                .evaluator()
                .text(owner.argument(AnnotationKind.DESCRIPTOR, "value"), owner)
                .orElse(owner.qualifiedName());
        String sensitive = owner.has(AnnotationKind.SENSITIVE_DATA) ? " sensitive" : "";
        add("interface " + descriptor.replaceAll("[^!-~]|[\"\\\\]", "?") + sensitive, Stream.empty());
        for (Method method : methods) {
            String kind = method.oneway() ? "oneway " : "method ";
            add(
                    kind + (method.id() + 1) + " " + method.name() + " " + wire(typeOf(method, owner)),
                    method.parameters().stream().map(parameter -> parameter(parameter, owner)));
        }
    }

    private String parameter(Parameter parameter, Declaration owner) {
        Type type = typeOf(parameter, owner);
        String direction = parameter.isSent() ? ":inout" : type.is(Type.Kind.ARRAY) ? ":length" : ":out";
        return parameter.name() + ":" + wire(type) + (parameter.isReturned() ? direction : "");
    }

    private void addLayout(Declaration type) {
        String name = type.qualifiedName();
        List<Field> fields = type.fields();
        switch (type.kind()) {
            case PARCELABLE -> add("parcelable " + name, fields.stream().map(field -> member(field, type)));
            case UNION ->
                add(
                        "union " + name,
                        IntStream.range(0, fields.size()).mapToObj(tag -> member(fields.get(tag), type) + ":" + tag));
            case ENUM -> add("enum " + name, type.constants().stream().map(constant -> enumerator(constant, type)));
            case INTERFACE, DECLARED_PARCELABLE -> {}
        }
    }

    private String enumerator(Constant constant, Declaration owner) {
        Optional<ConstantValue> value = resolvers.evaluator().evaluate(constant.value(), owner);
        return constant.name() + ":" + constant.type().name() + ":"
                + (value.orElse(null) instanceof ConstantValue.Integral number ? number.value() : "");
    }

    private String member(Member member, Declaration owner) {
        return member.name() + ":" + wire(typeOf(member, owner));
    }

    private Type typeOf(Member member, Declaration owner) {
        return resolvers.types().of(member, owner);
    }

    /** This says in words what {@link Marshaller} does. */
    private String wire(Type type) {
        return switch (type.kind()) {
            case VOID, BOOLEAN, BYTE, CHAR, INT, LONG, FLOAT, DOUBLE, STRING -> type.toString();
            case CHAR_SEQUENCE -> "nullable/text";
            case BINDER, INTERFACE -> "binder";
            case FILE_DESCRIPTOR -> "fd";
            case PARCEL_FILE_DESCRIPTOR -> "nullable/pfd";
            case PARCELABLE_HOLDER -> "nullable/holder";
            case PARCELABLE -> "nullable/" + nameOf(type.declaration());
            case ENUM -> nameOf(type.declaration());
            case ARRAY, FIXED_ARRAY -> type.row().backing().is(Type.Kind.BYTE) ? "bytes" : "list/" + wire(type.row());
            case LIST -> type.isUntypedCollection() ? "list/value" : "list/" + wire(type.element());
            case MAP -> type.isUntypedCollection() ? "map/value/value" : "map/String/" + wire(type.element());
            case INVALID -> "Unknown";
        };
    }

    private String nameOf(Declaration type) {
        if (seen.add(type)) {
            pending.add(type);
        }
        return type.qualifiedName();
    }

    private void add(String start, Stream<String> parts) {
        String line = start + parts.map(part -> " " + part).collect(Collectors.joining());
        if (chars + line.length() < MAX_CHARS) {
            chars += line.length() + 1;
            lines.add(line);
        }
    }
}
