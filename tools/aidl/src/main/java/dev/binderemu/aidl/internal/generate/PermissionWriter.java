package dev.binderemu.aidl.internal.generate;

import dev.binderemu.aidl.internal.meaning.Permission;
import dev.binderemu.aidl.internal.syntax.Annotation;
import dev.binderemu.aidl.internal.syntax.AnnotationKind;
import dev.binderemu.aidl.internal.syntax.Declaration;
import dev.binderemu.aidl.internal.syntax.Expression;
import dev.binderemu.aidl.internal.syntax.Method;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Writes what {@code @EnforcePermission} adds to a {@code Stub}. As since Android 14, the service calls each method's
 * helper itself. A stub that called it would hide that a service has forgotten to.
 */
final class PermissionWriter extends DeclarationWriter {
    PermissionWriter(JavaFile file, Declaration owner) {
        super(file, owner);
    }

    boolean isNeeded() {
        return owner.has(AnnotationKind.ENFORCE_PERMISSION)
                || owner.methods().stream().anyMatch(method -> method.has(AnnotationKind.ENFORCE_PERMISSION));
    }

    /** Leaves the last constructor open, for what every stub does in its own. */
    void openConstructors() {
        code.add("""

                private final PermissionEnforcer _enforcer$;

                /** Asks the device's permission service about callers. */
                public Stub() {
                    this(new PermissionEnforcer() {});
                }

                @SuppressWarnings("this-escape")
                public Stub(PermissionEnforcer enforcer) {
                    if (enforcer == null) {
                        throw new IllegalArgumentException("enforcer cannot be null");
                    }
                    _enforcer$ = enforcer;""");
    }

    void writeHelpers() {
        for (Method method : owner.methods()) {
            annotationOf(method)
                    .ifPresent(annotation -> annotation
                            .arguments()
                            .forEach((quantifier, argument) -> writeHelper(method, quantifier, argument)));
        }
    }

    private Optional<Annotation> annotationOf(Method method) {
        return method.annotation(AnnotationKind.ENFORCE_PERMISSION)
                .or(() -> owner.annotation(AnnotationKind.ENFORCE_PERMISSION));
    }

    private void writeHelper(Method method, String quantifier, Expression argument) {
        String names = Permission.listedIn(argument, evaluator, owner).stream()
                .map(Permission::inJava)
                .collect(Collectors.joining(", "));
        String check = switch (quantifier) {
            case "anyOf" -> code.format("enforcePermissionAnyOf(new String[] {%s}", names);
            case "allOf" -> code.format("enforcePermissionAllOf(new String[] {%s}", names);
            default -> "enforcePermission(" + names;
        };
        code.add("""

                /** Throws unless the caller may call %1$s. The service must call this first in that method. */
                protected void %1$s_enforcePermission() throws SecurityException {
                    _enforcer$.%2$s, Binder.getCallingPid(), Binder.getCallingUid());
                }""", method.name(), check);
    }
}
