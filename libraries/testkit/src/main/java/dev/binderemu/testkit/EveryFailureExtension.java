package dev.binderemu.testkit;

import dev.binderemu.testkit.internal.every.FailureRun;
import dev.binderemu.testkit.internal.every.RunPlanner;
import dev.binderemu.testkit.internal.spring.SpringDevices;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContextProvider;
import org.junit.jupiter.api.extension.TestWatcher;
import org.junit.platform.commons.support.AnnotationSupport;
import org.opentest4j.TestAbortedException;

/** Makes each run of {@link EveryFailure} a test of JUnit 5 or 6. {@link BinderExtension} gives it its device. */
final class EveryFailureExtension implements TestTemplateInvocationContextProvider, ExecutionCondition {
    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        boolean ofJUnit4 = Stream.of(context.getRequiredTestMethod().getAnnotations())
                .anyMatch(annotation -> annotation.annotationType().getName().equals("org.junit.Test"));
        return ofJUnit4
                ? ConditionEvaluationResult.disabled("JUnit 4 runs this test.")
                : ConditionEvaluationResult.enabled("It is no test of JUnit 4.");
    }

    @Override
    public boolean supportsTestTemplate(ExtensionContext context) {
        return AnnotationSupport.isAnnotated(context.getTestMethod(), EveryFailure.class);
    }

    /** JUnit asks for each run when the one before it has ended. */
    @Override
    public Stream<TestTemplateInvocationContext> provideTestTemplateInvocationContexts(ExtensionContext context) {
        EveryFailure options = AnnotationSupport.findAnnotation(context.getTestMethod(), EveryFailure.class)
                .orElseThrow();
        RunPlanner planner = new RunPlanner(options, context.getDisplayName());
        return Stream.iterate(planner.next(), Objects::nonNull, last -> planner.next())
                .map(OneRun::new);
    }

    private static final class OneRun
            implements TestTemplateInvocationContext, InvocationInterceptor, AfterEachCallback, TestWatcher {
        private final FailureRun run;
        private @Nullable BinderDevice device;

        OneRun(FailureRun run) {
            this.run = run;
        }

        @Override
        public String getDisplayName(int index) {
            return run.name();
        }

        @Override
        public List<Extension> getAdditionalExtensions() {
            return List.of(this);
        }

        @Override
        public void interceptTestTemplateMethod(
                Invocation<@Nullable Void> invocation,
                ReflectiveInvocationContext<Method> method,
                ExtensionContext context)
                throws Throwable {
            BinderDevice used = BinderExtension.usedDevice(context)
                    .or(() -> method.getArguments().stream()
                            .filter(BinderDevice.class::isInstance)
                            .map(BinderDevice.class::cast)
                            .findFirst())
                    .orElseThrow(() -> new IllegalStateException("Give the test a parameter of type BinderDevice."));
            device = used;
            run.execute(used.forFailureRun(), invocation::proceed);
        }

        @Override
        public void afterEach(ExtensionContext context) {
            Throwable failure = context.getExecutionException().orElse(null);
            if (failure != null) {
                run.failedElsewhere(failure);
                return;
            }
            run.conclude(BinderExtension.checksLeaks(context));
            run.unfired().ifPresent(message -> {
                System.err.println(context.getRequiredTestMethod().getName() + ", " + run.name() + ": " + message);
                throw new TestAbortedException(message);
            });
        }

        @Override
        public void testSuccessful(ExtensionContext context) {
            ended(context, true);
        }

        @Override
        public void testFailed(ExtensionContext context, @Nullable Throwable cause) {
            ended(context, false);
        }

        @Override
        public void testAborted(ExtensionContext context, @Nullable Throwable cause) {
            ended(context, false);
        }

        @Override
        public void testDisabled(ExtensionContext context, Optional<String> reason) {
            ended(context, false);
        }

        private void ended(ExtensionContext context, boolean passed) {
            run.ended(passed);
            if (device != null && BinderExtension.isSpringTest(context)) {
                SpringDevices.discard(device);
            }
        }
    }
}
