package dev.binderemu.testkit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.TestTemplate;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.ResourceLock;

/**
 * Runs a test once with no failure, and then again on a fresh device for each call that it made and each failure that a
 * device could produce at that call. The test's own assertions decide whether the code coped.
 *
 * <pre>
 * &#64;EveryFailure
 * void aPurchaseIsChargedAtMostOnce(BinderDevice device) { ... }
 * </pre>
 *
 * <p>In JUnit 5 and 6 it stands in place of {@code @Test}. In JUnit 4 it stands beside {@code @Test}, in a class that
 * has a {@link BinderRule}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
@TestTemplate
@ExtendWith({BinderExtension.class, EveryFailureExtension.class})
// Each run is planned from those before it, and JUnit runs what is under a lock in order, on one thread.
@ResourceLock("dev.binderemu.testkit.EveryFailure")
public @interface EveryFailure {
    /** The failures to try. The default is all of them. */
    Kind[] kinds() default {};

    /** Only calls to these are failed. Each is a service's name, or an interface's simple or full name. */
    String[] services() default {};

    /** Whether calls to the service manager and the activity manager are failed too. Neither is killed or frozen. */
    boolean deviceServices() default false;

    /** 1 or 2. With 2, each run that has passed is repeated with a second failure at each call that came after. */
    int failuresPerRun() default 1;

    /** If there are more runs with a failure than this, a sample of them is taken. */
    int maxRuns() default 200;

    /** Chooses the sample. */
    long seed() default 0;

    /** After this a run counts as hung. With 0 it is ten seconds more than five times the run with no failure. */
    int timeoutSeconds() default 0;

    /** Whether each run that has passed ends with {@link BinderDevice#assertNoLeaks()}. */
    boolean checkLeaks() default false;

    /** The one run to make, as a failed run prints it. The system property {@code binder.failure} does the same. */
    String only() default "";

    /** What can go wrong at a call. The test's own process never dies. */
    enum Kind {
        /** The target dies, and the call does not run. */
        TARGET_DIES_BEFORE,
        /** The target runs a two-way call, and dies before it replies. */
        TARGET_DIES_AFTER,
        /** The caller dies, and the target runs the call. */
        CALLER_DIES,
        /** The target is frozen for the moment of a two-way call. */
        TARGET_FROZEN,
        /** The target's buffer has no room for the call. */
        CALL_TOO_LARGE,
        /** The target runs a two-way call, and the caller's buffer has no room for the reply. */
        REPLY_TOO_LARGE,
        /** A one-way call is overtaken by all that the kernel lets overtake it. */
        LATE
    }
}
