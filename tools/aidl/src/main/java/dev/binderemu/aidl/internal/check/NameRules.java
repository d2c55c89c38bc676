package dev.binderemu.aidl.internal.check;

import dev.binderemu.aidl.internal.meaning.Resolvers;
import dev.binderemu.aidl.internal.meaning.Type;
import dev.binderemu.aidl.internal.syntax.AnnotationKind;
import dev.binderemu.aidl.internal.syntax.Declaration;
import dev.binderemu.aidl.internal.syntax.Declaration.Kind;
import dev.binderemu.aidl.internal.syntax.Field;
import dev.binderemu.aidl.internal.syntax.Named;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Names must be distinct, legal in Java, and clear of those that the generator adds. */
final class NameRules extends Rules {
    private static final Set<String> JAVA_KEYWORDS = Set.of("""
            _ abstract assert boolean break byte case catch char class const continue default do double else enum
            extends false final finally float for goto if implements import instanceof int interface long native new
            null package private protected public return short static strictfp super switch synchronized this throw
            throws transient true try void volatile while""".split("\\s+"));

    private static final Set<String> NO_TYPE_NAMES = Set.of("permits", "record", "sealed", "var", "yield");

    private final Set<String> addedConstants;

    NameRules(Resolvers resolvers, Declaration owner, Set<String> addedConstants) {
        super(resolvers, owner);
        this.addedConstants = addedConstants;
    }

    @Override
    void check() {
        checkOwnName();
        checkNesting();
        if (owner.kind() == Kind.INTERFACE && owner.isForward()) {
            warning(owner.position(), "Android's compiler needs 'import %s;' in place of this declaration", owner);
        } else if (owner.kind() == Kind.INTERFACE && owner.name().contains(".")) {
            error(owner.position(), "a type's name cannot hold a dot; name its package in a package clause");
        }
        owner.members()
                .filter(member -> JAVA_KEYWORDS.contains(member.name()))
                .forEach(member -> error(member.position(), "'%s' is a Java keyword", member.name()));
        List<Named> variables = Stream.<Named>concat(owner.constants().stream(), owner.fields().stream())
                .toList();
        refuseRepeats(variables, Named::name, "");
        refuseRepeats(owner.methods(), Named::name, "; AIDL has no overloading");
        owner.methods().forEach(method -> refuseRepeats(method.parameters(), Named::name, ""));
        if (owner.kind() == Kind.UNION || owner.has(AnnotationKind.JAVA_ONLY_IMMUTABLE)) {
            refuseRepeats(owner.fields(), Field::capitalizedName, "");
        }
        refuseTaken(variables, generatedFields());
        refuseTaken(owner.nested(), generatedTypes());
    }

    private void checkOwnName() {
        String written = owner.parent() == null ? owner.qualifiedName() : owner.name();
        for (String part : written.split("\\.")) {
            if (JAVA_KEYWORDS.contains(part)) {
                error(owner.position(), "'%s' in %s is a Java keyword", part, owner);
            } else if (Type.Kind.builtIn(part).isPresent()) {
                error(owner.position(), "'%s' in %s is the name of a built-in type", part, owner);
            }
        }
        if (NO_TYPE_NAMES.contains(owner.name())) {
            error(owner.position(), "Java does not allow a type called '%s'", owner.name());
        }
        if (owner.kind() == Kind.INTERFACE) {
            refuseTaken(List.of(owner), Set.of("Default", "Stub", "Proxy"));
        }
        if (Set.copyOf(owner.typeParameters()).size() < owner.typeParameters().size()) {
            error(owner.position(), "the type parameters of %s must have distinct names", owner.name());
        }
    }

    private void checkNesting() {
        Declaration parent = owner.parent();
        if (parent == null) {
            return;
        }
        if (parent.withEnclosing().anyMatch(outer -> outer.name().equals(owner.name()))) {
            error(owner.position(), "%s has the same name as a type around it", owner.name());
        }
        if (owner.kind() == Kind.DECLARED_PARCELABLE) {
            error(owner.position(), "a parcelable without a body cannot be nested");
        }
        // A union's Tag enum stands at the union's own position.
        if (!parent.typeParameters().isEmpty() && !owner.position().equals(parent.position())) {
            error(owner.position(), "the generic type %s cannot have nested types", parent.name());
        }
    }

    private <T extends Named> void refuseRepeats(List<T> all, Function<T, String> key, String hint) {
        Map<String, T> seen = new HashMap<>();
        for (T each : all) {
            T earlier = seen.putIfAbsent(key.apply(each), each);
            if (earlier != null) {
                error(
                        each.position(),
                        "'%s' clashes with '%s' on line %d%s",
                        each.name(),
                        earlier.name(),
                        earlier.position().line(),
                        hint);
            }
        }
    }

    private void refuseTaken(List<? extends Named> all, Set<String> taken) {
        all.stream()
                .filter(each -> taken.contains(each.name()))
                .forEach(each -> error(each.position(), "the generated code needs the name '%s'", each.name()));
    }

    private Set<String> generatedFields() {
        Set<String> names = new HashSet<>();
        if (owner.kind() == Kind.INTERFACE) {
            names.addAll(List.of("DESCRIPTOR", "Stub"));
            names.addAll(addedConstants);
        } else if (owner.kind() != Kind.ENUM) {
            names.add("CREATOR");
        }
        if (owner.kind() == Kind.UNION) {
            names.addAll(List.of("_tag", "_value", "_parcel", "_flags", "Tag", "tag"));
        }
        return names;
    }

    private Set<String> generatedTypes() {
        if (owner.kind() == Kind.INTERFACE) {
            return owner.has(AnnotationKind.JAVA_DELEGATOR)
                    ? Set.of("Default", "Stub", "Delegator")
                    : Set.of("Default", "Stub");
        }
        boolean hasBuilder = owner.kind() == Kind.PARCELABLE && owner.has(AnnotationKind.JAVA_ONLY_IMMUTABLE);
        return hasBuilder ? Set.of("Builder") : Set.of();
    }
}
