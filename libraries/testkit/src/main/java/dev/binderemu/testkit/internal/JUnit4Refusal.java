package dev.binderemu.testkit.internal;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.ClassRule;
import org.junit.runner.RunWith;
import org.junit.runners.model.TestClass;
import org.junit.validator.AnnotationValidator;

/** Fails a JUnit 4 class that has {@code @BinderTest}, which would run its tests with no device of their own. */
public final class JUnit4Refusal extends AnnotationValidator {
    /** By name, since Spring may be missing. */
    private static final Set<String> SPRING = Set.of(
            "org.springframework.test.context.junit4.SpringJUnit4ClassRunner",
            "org.springframework.test.context.junit4.rules.SpringClassRule");

    @Override
    public List<Exception> validateAnnotatedClass(TestClass test) {
        if (getsItsDeviceFromSpring(test)) {
            return List.of();
        }
        return List.of(
                new IllegalStateException(
                        "@BinderTest works only with JUnit 5 and 6, and " + test.getName()
                                + " is a JUnit 4 test. Remove the annotation, and add the field"
                                + " '@Rule public final BinderRule binder = new BinderRule();'. Or import org.junit.jupiter.api.Test."));
    }

    private static boolean getsItsDeviceFromSpring(TestClass test) {
        RunWith runner = test.getAnnotation(RunWith.class);
        return (runner != null && isSprings(runner.value()))
                || test.getAnnotatedFields(ClassRule.class).stream().anyMatch(field -> isSprings(field.getType()));
    }

    private static boolean isSprings(@Nullable Class<?> type) {
        return type != null && (SPRING.contains(type.getName()) || isSprings(type.getSuperclass()));
    }
}
