package dev.binderemu.aidl.internal.syntax;

import java.util.List;
import java.util.Optional;

/** Something that annotations can stand before. */
public interface Annotated {
    List<Annotation> annotations();

    default Optional<Annotation> annotation(AnnotationKind kind) {
        return annotations().stream().filter(each -> each.kind() == kind).findFirst();
    }

    default boolean has(AnnotationKind kind) {
        return annotation(kind).isPresent();
    }

    default Optional<Expression> argument(AnnotationKind kind, String name) {
        return annotation(kind).map(annotation -> annotation.arguments().get(name));
    }
}
