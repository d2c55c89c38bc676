package dev.binderemu.starter.internal.observe;

import dev.binderemu.starter.internal.ServiceName;
import org.jspecify.annotations.Nullable;

/** Is told how long each call took. */
public interface CallTimers {
    CallTimers NONE = (call, nanos) -> {};

    enum Side {
        CLIENT,
        SERVER
    }

    /** @param exception the simple name of what the call threw, or {@code none} */
    record Call(Side side, String context, String service, String method, String exception) {}

    void record(Call call, long nanos);

    /** @param start the call's start by {@link System#nanoTime} */
    default void finish(Side side, ServiceName service, String method, long start, @Nullable Throwable thrown) {
        String exception = thrown == null ? "none" : thrown.getClass().getSimpleName();
        record(new Call(side, service.context(), service.name(), method, exception), System.nanoTime() - start);
    }
}
