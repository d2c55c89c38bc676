package dev.binderemu.aidl.internal.check;

import dev.binderemu.aidl.internal.meaning.Permission;
import dev.binderemu.aidl.internal.meaning.Resolvers;
import dev.binderemu.aidl.internal.syntax.Annotated;
import dev.binderemu.aidl.internal.syntax.Annotation;
import dev.binderemu.aidl.internal.syntax.AnnotationKind;
import dev.binderemu.aidl.internal.syntax.Declaration;
import dev.binderemu.aidl.internal.syntax.Expression;
import dev.binderemu.aidl.internal.syntax.Method;
import java.util.stream.Stream;

/** The annotations that say who may call a method. */
final class PermissionAnnotationRules extends Rules {
    PermissionAnnotationRules(Resolvers resolvers, Declaration owner) {
        super(resolvers, owner);
    }

    @Override
    void check() {
        owner.annotation(AnnotationKind.ENFORCE_PERMISSION).ifPresent(this::checkEnforced);
        for (Method method : owner.methods()) {
            method.annotation(AnnotationKind.ENFORCE_PERMISSION).ifPresent(this::checkEnforced);
            if (statesPermission(owner) && statesPermission(method)) {
                error(method.position(), "a permission annotation goes on the interface or its methods, not on both");
            }
        }
    }

    private void checkEnforced(Annotation annotation) {
        if (annotation.arguments().size() != 1) {
            error(annotation.position(), "%s takes exactly one of a permission, anyOf and allOf", annotation.kind());
        }
        for (Expression argument : annotation.arguments().values()) {
            if (argument instanceof Expression.Array array && array.elements().isEmpty()) {
                error(argument.position(), "%s needs at least one permission", annotation.kind());
            }
            Permission.listedIn(argument, evaluator, owner).forEach(permission -> checkName(argument, permission));
        }
    }

    private void checkName(Expression argument, Permission permission) {
        if (!permission.isWellFormed()) {
            error(argument.position(), "'%s' is not the name of a permission", permission.spelling());
        } else if (permission.isLiteral()) {
            warning(
                    argument.position(),
                    "Android's compiler reads '%s' as the name of a Java constant; name a constant that holds it",
                    permission.spelling());
        }
    }

    private static boolean statesPermission(Annotated annotated) {
        return Stream.of(
                        AnnotationKind.ENFORCE_PERMISSION,
                        AnnotationKind.PERMISSION_MANUALLY_ENFORCED,
                        AnnotationKind.REQUIRES_NO_PERMISSION)
                .anyMatch(annotated::has);
    }
}
