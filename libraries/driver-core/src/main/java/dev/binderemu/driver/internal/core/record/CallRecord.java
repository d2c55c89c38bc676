package dev.binderemu.driver.internal.core.record;

import dev.binderemu.driver.internal.core.failure.FailureCause;
import dev.binderemu.driver.internal.core.view.CallView;
import dev.binderemu.driver.internal.core.view.CallView.Outcome;
import dev.binderemu.protocol.internal.identity.Identity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What has become of one call, from its send to the freeing of its reply. The driver writes it and never acts on it:
 * it is there for the {@link CallObserver} and for views.
 */
public sealed interface CallRecord permits WritableCallRecord {
    int id();

    Identity caller();

    @Nullable
    Identity target();

    @Nullable
    NodeLabel object();

    int code();

    boolean has(int flag);

    Outcome outcome();

    /** Null unless it has failed. */
    @Nullable
    FailureCause cause();

    /** Of a call that has ended. */
    long durationNanos();

    void markInjected(String what);

    /** For an object with a second interface, whose codes mean other methods than its label says. */
    void rename(String descriptor, @Nullable String method);

    /** What its two processes have said of it. */
    List<AuthoredNote> notes();

    void setNotes(List<AuthoredNote> all);

    /** A number that the observer keeps here, to find the call again without a search. It starts as -1. */
    int place();

    void setPlace(int newPlace);

    CallView view();
}
