package dev.binderemu.testkit.internal.every;

import dev.binderemu.testkit.EveryFailure;
import java.util.ArrayList;
import java.util.List;
import org.junit.AssumptionViolatedException;
import org.junit.runners.model.MultipleFailureException;

/** Makes all of a test's runs within one test of JUnit 4, whose tests must be known before any has run. */
public final class RunLoop {
    /** Executes and concludes a run on a fresh device. */
    @FunctionalInterface
    public interface Attempt {
        void make(FailureRun run) throws Throwable;
    }

    private RunLoop() {}

    /** Throws the failure of each run that has failed. Otherwise the test is skipped if a fault never fired. */
    public static void tryAll(EveryFailure options, String test, Attempt attempt) throws Throwable {
        RunPlanner planner = new RunPlanner(options, test);
        List<Throwable> failures = new ArrayList<>();
        List<String> unproven = new ArrayList<>();
        int runs = 0;
        for (FailureRun run = planner.next(); run != null; run = planner.next()) {
            runs++;
            int before = failures.size() + unproven.size();
            try {
                attempt.make(run);
                run.unfired().ifPresent(unproven::add);
            } catch (InterruptedException timedOut) {
                throw timedOut;
            } catch (Throwable e) {
                if (FailureRun.isAssumption(e)) {
                    unproven.add(run.name() + ": " + e.getMessage());
                } else {
                    failures.add(e);
                }
            }
            run.ended(failures.size() + unproven.size() == before);
        }
        System.err.println(test + ": of " + runs + " runs, " + failures.size() + " failed and " + unproven.size()
                + " showed nothing.");
        unproven.forEach(System.err::println);
        MultipleFailureException.assertEmpty(failures);
        if (!unproven.isEmpty()) {
            throw new AssumptionViolatedException(String.join("\n", unproven));
        }
    }
}
