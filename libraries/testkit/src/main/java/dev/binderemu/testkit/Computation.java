package dev.binderemu.testkit;

import org.jspecify.annotations.Nullable;

/** An {@link Action} with a result. */
@FunctionalInterface
public interface Computation<T extends @Nullable Object, E extends Exception> {
    T call() throws E;
}
