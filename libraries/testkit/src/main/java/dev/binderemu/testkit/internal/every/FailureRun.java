package dev.binderemu.testkit.internal.every;

import static java.util.Objects.requireNonNull;

import dev.binderemu.driver.internal.insight.fault.FaultPlan;
import dev.binderemu.driver.internal.insight.fault.HeldCall;
import dev.binderemu.testkit.EveryFailure;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One run of a test on one device, with its faults. It is executed, concluded and ended, in that order. */
public final class FailureRun {
    private static final String THREAD = "every-failure";

    final List<CallFault> faults;

    private final EveryFailure options;
    private final Duration limit;
    private final String remark;
    private @Nullable RunDevice device;
    private @Nullable RunCalls calls;
    private @Nullable Boolean passed;
    private Duration took = Duration.ZERO;
    private boolean reported;

    FailureRun(EveryFailure options, List<CallFault> faults, Duration limit, String remark) {
        this.options = options;
        this.faults = faults;
        this.limit = limit;
        this.remark = remark;
    }

    public String name() {
        return faults.isEmpty()
                ? "no failure"
                : faults.stream().map(CallFault::name).collect(Collectors.joining("; then ")) + remark;
    }

    String id() {
        return faults.stream().map(CallFault::id).collect(Collectors.joining(","));
    }

    /** Runs the test beside the watchdog, and returns how it failed. */
    private interface Watched {
        @Nullable
        Throwable run(RunWatchdog watchdog) throws InterruptedException;
    }

    /** The test gets a thread of its own, since a hung one may never come back. It inherits this thread's process. */
    public void execute(RunDevice fresh, TestBody test) throws Throwable {
        CountDownLatch end = new CountDownLatch(1);
        AtomicReference<@Nullable Throwable> thrown = new AtomicReference<>();
        Thread thread = daemon(() -> runCatching(test, thrown, end));
        try {
            watch(fresh, THREAD, watchdog -> {
                thread.start();
                return watchdog.await(end, limit) ? thrown.get() : hang(thread);
            });
        } finally {
            thread.interrupt();
        }
    }

    /** For a test that must stay on the current thread. If it hangs, that thread is interrupted. */
    public void executeHere(RunDevice fresh, TestBody test) throws Throwable {
        Thread here = Thread.currentThread();
        CountDownLatch end = new CountDownLatch(1);
        AtomicReference<@Nullable Throwable> thrown = new AtomicReference<>();
        watch(fresh, here.getName(), watchdog -> {
            CompletableFuture<Optional<Throwable>> hung = CompletableFuture.supplyAsync(
                    () -> interruptIfHung(here, watchdog, end),
                    work -> daemon(work).start());
            runCatching(test, thrown, end);
            Throwable failure = hung.join().orElse(thrown.get());
            Thread.interrupted();
            return failure;
        });
    }

    private Optional<Throwable> interruptIfHung(Thread test, RunWatchdog watchdog, CountDownLatch end) {
        try {
            if (watchdog.await(end, limit)) {
                return Optional.empty();
            }
        } catch (InterruptedException e) {
            return Optional.of(e);
        }
        Throwable hang = hang(test);
        test.interrupt();
        return Optional.of(hang);
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, THREAD);
        thread.setDaemon(true);
        return thread;
    }

    private void watch(RunDevice fresh, String testThread, Watched test) throws Throwable {
        FaultPlan plan = new FaultPlan(faults.stream().collect(Collectors.toMap(CallFault::call, CallFault::effect)));
        device = fresh;
        fresh.follow().accept(plan);
        RunWatchdog watchdog = new RunWatchdog(plan);
        long start = System.nanoTime();
        try {
            Throwable failure = test.run(watchdog);
            took = Duration.ofNanos(System.nanoTime() - start);
            plan.close();
            if (failure == null) {
                watchdog.settle();
            }
            calls = new RunCalls(options, plan.calls(), fresh, testThread);
            if (failure != null) {
                throw isAssumption(failure) ? failure : explained(failure);
            }
        } finally {
            plan.close();
            plan.held().forEach(HeldCall::release);
        }
    }

    private static void runCatching(TestBody test, AtomicReference<@Nullable Throwable> thrown, CountDownLatch end) {
        try {
            test.run();
        } catch (Throwable e) {
            thrown.set(e);
        } finally {
            end.countDown();
        }
    }

    private TimeoutException hang(Thread test) {
        TimeoutException hang = new TimeoutException("The test hangs: it has not ended after " + limit.toSeconds()
                + " s. The stack trace of this exception shows where it is.");
        hang.setStackTrace(test.getStackTrace());
        return hang;
    }

    /** By name, since either JUnit may be missing. */
    static boolean isAssumption(Throwable thrown) {
        for (Class<?> type = thrown.getClass(); type != null; type = type.getSuperclass()) {
            if (type.getName().equals("org.opentest4j.TestAbortedException")
                    || type.getName().equals("org.junit.internal.AssumptionViolatedException")) {
                return true;
            }
        }
        return false;
    }

    /** The checks that follow a test which has passed, while its device still runs. */
    public void conclude(boolean checkLeaks) {
        if (calls == null) {
            return;
        }
        if (faults.isEmpty()) {
            calls.requireNamedServices();
        }
        try {
            if (checkLeaks || options.checkLeaks()) {
                requireNonNull(device).assertNoLeaks().run();
            }
        } catch (AssertionError leak) {
            throw explained(leak);
        }
    }

    /** Prints the report, unless the failure holds it already. */
    public void failedElsewhere(Throwable failure) {
        if (!reported && calls != null && !isAssumption(failure)) {
            System.err.println(explained(failure).getMessage());
        }
    }

    /** Says which fault did not fire, if any. */
    public Optional<String> unfired() {
        return faults.stream()
                .filter(fault -> calls == null || !calls.wasHit(fault.call()))
                .findFirst()
                .map(fault -> "The fault " + fault.id() + " never fired, so this run shows nothing about it."
                        + " The call was not made this time, or did not get that far.");
    }

    private AssertionError explained(Throwable failure) {
        reported = true;
        String what = failure instanceof AssertionError && failure.getMessage() != null
                ? failure.getMessage()
                : failure.toString();
        String next = faults.isEmpty()
                ? "The test fails with no fault, so no failure is tried."
                : "Repeat just this run with: @EveryFailure(only = \"" + id() + "\"" + repeatedOptions() + ")";
        return new AssertionError(
                name() + "\n" + what.strip() + "\n"
                        + unfired().map(note -> note + "\n").orElse("")
                        + "--- the calls of this run ---\n"
                        + requireNonNull(calls).describe()
                        + requireNonNull(device).report().get() + next,
                failure);
    }

    private String repeatedOptions() {
        return (options.checkLeaks() ? ", checkLeaks = true" : "")
                + (options.timeoutSeconds() > 0 ? ", timeoutSeconds = " + options.timeoutSeconds() : "");
    }

    public void ended(boolean well) {
        passed = well;
        device = null;
    }

    boolean hasEnded() {
        return passed != null;
    }

    Duration took() {
        return took;
    }

    /** The failures that could follow this run's own. There are none unless it has passed. */
    List<CallFault> furtherFaults() {
        return Boolean.TRUE.equals(passed) && calls != null ? calls.possibleFaults() : List.of();
    }

    boolean hasPassed() {
        return Boolean.TRUE.equals(passed);
    }
}
