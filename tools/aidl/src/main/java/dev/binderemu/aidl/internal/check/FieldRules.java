package dev.binderemu.aidl.internal.check;

import dev.binderemu.aidl.internal.meaning.Resolvers;
import dev.binderemu.aidl.internal.meaning.Type;
import dev.binderemu.aidl.internal.meaning.Type.Kind;
import dev.binderemu.aidl.internal.syntax.Annotation;
import dev.binderemu.aidl.internal.syntax.AnnotationKind;
import dev.binderemu.aidl.internal.syntax.Declaration;
import dev.binderemu.aidl.internal.syntax.Field;

/** What the fields of a parcelable or a union may be, given its annotations. */
final class FieldRules extends Rules {
    FieldRules(Resolvers resolvers, Declaration owner) {
        super(resolvers, owner);
    }

    @Override
    void check() {
        owner.fields().stream().filter(field -> !typeOf(field).is(Kind.INVALID)).forEach(this::checkField);
        if (owner.kind() != Declaration.Kind.UNION) {
            return;
        }
        if (!owner.fields().isEmpty()) {
            checkInitialField(owner.fields().get(0));
        } else if (owner.document().complete()) {
            error(owner.position(), "the union %s needs at least one field", owner.name());
        }
    }

    private void checkField(Field field) {
        Type type = typeOf(field);
        if (type.parts().anyMatch(Type::isUntypedCollection)) {
            error(field.type().position(), "a List or a Map in a field needs type arguments");
        }
        if (type.is(Kind.PARCELABLE_HOLDER) && owner.kind() == Declaration.Kind.UNION) {
            error(field.type().position(), "a union cannot hold a ParcelableHolder");
        }
        if (owner.has(AnnotationKind.JAVA_ONLY_IMMUTABLE) && !isImmutable(type)) {
            error(field.position(), "%s is @JavaOnlyImmutable, but %s is not immutable", owner.name(), type);
        }
        if (owner.has(AnnotationKind.FIXED_SIZE) && (field.has(AnnotationKind.NULLABLE) || !hasFixedSize(type))) {
            error(field.position(), "%s is @FixedSize, but the size of '%s' can vary", owner.name(), field.name());
        }
        owner.annotation(AnnotationKind.RUST_DERIVE).ifPresent(derive -> checkDerives(derive, field, type.base()));
    }

    /** A new union holds its first field, which therefore needs a value that every back end can send. */
    private void checkInitialField(Field first) {
        Type type = typeOf(first);
        boolean hasValue = first.defaultValue().isPresent() || first.has(AnnotationKind.NULLABLE);
        if (!hasValue && (type.isArray() || type.is(Kind.ENUM))) {
            error(first.position(), "'%s' needs a default value, since a new union holds it", first.name());
        }
    }

    private void checkDerives(Annotation derive, Field field, Type type) {
        if (!type.is(Kind.PARCELABLE) || type.declaration().kind() == Declaration.Kind.DECLARED_PARCELABLE) {
            return;
        }
        derive.arguments().keySet().stream()
                .filter(trait -> derives(owner, trait) && !derives(type.declaration(), trait))
                .forEach(trait -> error(field.position(), "%s needs @RustDerive(%s=true) as well", type, trait));
    }

    private boolean derives(Declaration type, String trait) {
        return evaluator.isTrue(type.argument(AnnotationKind.RUST_DERIVE, trait), type);
    }

    private static boolean isImmutable(Type type) {
        return switch (type.kind()) {
            case ARRAY, FIXED_ARRAY, LIST, MAP -> type.arguments().stream().allMatch(FieldRules::isImmutable);
            case PARCELABLE -> type.arguments().isEmpty() && type.declaration().has(AnnotationKind.JAVA_ONLY_IMMUTABLE);
            default -> type.isPrimitive() || type.is(Kind.STRING);
        };
    }

    private static boolean hasFixedSize(Type type) {
        return switch (type.kind()) {
            case FIXED_ARRAY -> hasFixedSize(type.element());
            case PARCELABLE -> type.arguments().isEmpty() && type.declaration().has(AnnotationKind.FIXED_SIZE);
            default -> type.isPrimitive();
        };
    }
}
