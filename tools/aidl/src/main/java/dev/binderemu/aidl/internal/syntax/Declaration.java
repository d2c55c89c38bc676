package dev.binderemu.aidl.internal.syntax;

import dev.binderemu.aidl.internal.source.Position;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A type that a file declares. Only the parser adds to it. */
public final class Declaration implements Named {
    public enum Kind {
        INTERFACE,
        PARCELABLE,
        /** A parcelable without a body, whose class someone wrote by hand. */
        DECLARED_PARCELABLE,
        UNION,
        ENUM
    }

    record Heading(
            Kind kind,
            Position position,
            String name,
            Doc doc,
            List<Annotation> annotations,
            List<String> typeParameters,
            boolean hasBody) {}

    private final Heading heading;
    private final Document document;
    private final String packageName;
    private final @Nullable Declaration parent;
    private final List<Field> fields = new ArrayList<>();
    private final List<Constant> constants = new ArrayList<>();
    private final Map<String, Constant> constantsByName = new LinkedHashMap<>();
    private final List<Method> methods = new ArrayList<>();
    private final List<Declaration> nested = new ArrayList<>();

    Declaration(Heading heading, Document document, String packageName, @Nullable Declaration parent) {
        this.heading = heading;
        this.document = document;
        this.packageName = packageName;
        this.parent = parent;
    }

    Declaration nest(Heading inner) {
        Declaration child = new Declaration(inner, document, packageName, this);
        nested.add(child);
        return child;
    }

    void add(Constant constant) {
        constants.add(constant);
        constantsByName.putIfAbsent(constant.name(), constant);
    }

    void add(Field field) {
        fields.add(field);
    }

    void add(Method method) {
        methods.add(method);
    }

    /** Whether it only announces a type, such as {@code parcelable Ticket;} above the interface that uses it. */
    public boolean isForward() {
        return !heading.hasBody() && parent == null && document.declarations().size() > 1;
    }

    /** Whether the compiler writes its class. */
    public boolean isGenerated() {
        return kind() != Kind.DECLARED_PARCELABLE && !isForward();
    }

    public Kind kind() {
        return heading.kind();
    }

    @Override
    public Position position() {
        return heading.position();
    }

    /** Holds a dot only for a declared parcelable whose class is a nested one. */
    @Override
    public String name() {
        return heading.name();
    }

    @Override
    public Doc doc() {
        return heading.doc();
    }

    @Override
    public List<Annotation> annotations() {
        return heading.annotations();
    }

    public List<String> typeParameters() {
        return heading.typeParameters();
    }

    public Document document() {
        return document;
    }

    public String packageName() {
        return packageName;
    }

    public @Nullable Declaration parent() {
        return parent;
    }

    public List<Field> fields() {
        return fields;
    }

    public List<Constant> constants() {
        return constants;
    }

    public Optional<Constant> constant(String name) {
        return Optional.ofNullable(constantsByName.get(name));
    }

    public List<Method> methods() {
        return methods;
    }

    public List<Declaration> nested() {
        return nested;
    }

    /** Its fields, constants, methods and their parameters. */
    public Stream<Member> members() {
        Stream<Parameter> parameters = methods.stream().flatMap(method -> method.parameters().stream());
        return Stream.<Stream<? extends Member>>of(fields.stream(), constants.stream(), methods.stream(), parameters)
                .flatMap(members -> members);
    }

    public Stream<Declaration> withNested() {
        return Stream.concat(Stream.of(this), nested.stream().flatMap(Declaration::withNested));
    }

    /** Itself, then the types around it from the inside out. */
    public Stream<Declaration> withEnclosing() {
        return Stream.iterate(this, each -> each != null, each -> each.parent);
    }

    public Declaration root() {
        return parent == null ? this : parent.root();
    }

    public String nameInPackage() {
        return parent == null ? name() : parent.nameInPackage() + "." + name();
    }

    public String qualifiedName() {
        return packageName.isEmpty() ? nameInPackage() : packageName + "." + nameInPackage();
    }

    /** The name of the top-level class that holds it in Java. */
    public String outermostName() {
        return nameInPackage().split("\\.", 2)[0];
    }

    /** Where its file lies under a source folder, without the extension. */
    public String path() {
        return (packageName.isEmpty() ? "" : packageName.replace('.', '/') + "/") + outermostName();
    }

    public boolean isVintfStable() {
        return withEnclosing().anyMatch(each -> each.has(AnnotationKind.VINTF_STABILITY));
    }

    @Override
    public String toString() {
        return qualifiedName();
    }
}
