package dev.binderemu.testkit;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** An {@link Action} with a result. */
@FunctionalInterface
public interface Computation<T extends @Nullable Object, E extends Exception> extends Callable<T> {
    @Override
    T call() throws E;
}
