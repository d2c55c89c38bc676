package dev.binderemu.aidl.internal.check;

import dev.binderemu.aidl.internal.check.AnnotationSchema.Place;
import dev.binderemu.aidl.internal.meaning.Resolvers;
import dev.binderemu.aidl.internal.meaning.Type;
import dev.binderemu.aidl.internal.syntax.Annotated;
import dev.binderemu.aidl.internal.syntax.Annotation;
import dev.binderemu.aidl.internal.syntax.AnnotationKind;
import dev.binderemu.aidl.internal.syntax.Declaration;
import dev.binderemu.aidl.internal.syntax.Expression;
import dev.binderemu.aidl.internal.syntax.Method;
import dev.binderemu.aidl.internal.syntax.TypeUse;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;

/** Holds each annotation to its {@link AnnotationSchema}. */
final class AnnotationRules extends Rules {
    AnnotationRules(Resolvers resolvers, Declaration owner) {
        super(resolvers, owner);
    }

    @Override
    void check() {
        checkAll(owner, Place.valueOf(owner.kind().name()));
        owner.constants().forEach(constant -> checkType(constant.type(), Place.CONSTANT));
        owner.fields().forEach(field -> checkType(field.type(), Place.FIELD));
        for (Method method : owner.methods()) {
            checkType(method.type(), Place.METHOD);
            method.parameters().forEach(parameter -> checkType(parameter.type(), Place.PARAMETER));
        }
    }

    private void checkType(TypeUse type, Place place) {
        checkAll(type, place);
        type.arguments().forEach(argument -> checkType(argument, Place.TYPE_ARGUMENT));
        type.arguments().stream()
                .limit(1)
                .flatMap(first -> first.annotations().stream())
                .forEach(misplaced -> error(misplaced.position(), "put %s before %s", misplaced.kind(), type.name()));
    }

    private void checkAll(Annotated annotated, Place place) {
        Set<AnnotationKind> seen = EnumSet.noneOf(AnnotationKind.class);
        for (Annotation annotation : annotated.annotations()) {
            AnnotationKind kind = annotation.kind();
            AnnotationSchema schema = AnnotationSchema.of(kind);
            if (!schema.places().contains(place)) {
                error(annotation.position(), "%s is for %s, not for %s", kind, list(schema.places()), place);
            } else if (!seen.add(kind) && kind != AnnotationKind.JAVA_PASSTHROUGH) {
                error(annotation.position(), "%s is given twice", kind);
            } else {
                checkArguments(annotation, schema);
            }
        }
    }

    private void checkArguments(Annotation annotation, AnnotationSchema schema) {
        Set<String> names = schema.parameters().keySet();
        if (schema.needsArguments() && annotation.arguments().isEmpty()) {
            error(annotation.position(), "%s needs the argument '%s'", annotation.kind(), list(names));
        }
        annotation.arguments().forEach((name, value) -> {
            Type type = schema.parameters().get(name);
            if (type == null) {
                String hint = names.isEmpty() ? "" : "; it takes " + list(names);
                error(value.position(), "%s has no argument '%s'%s", annotation.kind(), name, hint);
            } else if (hasReference(value)) {
                error(value.position(), "an annotation's argument cannot refer to a constant");
            } else {
                new ValueRules(resolvers, owner).checkFits(value, type);
            }
        });
    }

    private static boolean hasReference(Expression expression) {
        return expression instanceof Expression.Reference
                || (expression instanceof Expression.Unary unary && hasReference(unary.operand()))
                || (expression instanceof Expression.Binary binary
                        && (hasReference(binary.left()) || hasReference(binary.right())))
                || (expression instanceof Expression.Array array
                        && array.elements().stream().anyMatch(AnnotationRules::hasReference));
    }

    private static String list(Collection<?> items) {
        return items.stream().map(Object::toString).collect(Collectors.joining(", "));
    }
}
