package dev.binderemu.docker;

import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Runs a class only on an engine that was named for it, since the tests build images and take fixed ports. */
final class Engine implements ExecutionCondition {
    private static final String MISSING = "no Docker engine is named. Set DOCKER_HOST and BASE_IMAGE, or run .ci/run.";

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        if (Stream.of("DOCKER_HOST", "BASE_IMAGE").allMatch(Engine::isSet)) {
            return ConditionEvaluationResult.enabled("an engine is named");
        }
        if (Boolean.getBoolean("binder.ci")) {
            throw new IllegalStateException(context.getDisplayName() + " must run, but " + MISSING);
        }
        System.err.println("Skipping " + context.getDisplayName() + ": " + MISSING);
        return ConditionEvaluationResult.disabled(MISSING);
    }

    static boolean isSet(String variable) {
        return !System.getenv().getOrDefault(variable, "").isEmpty();
    }
}
