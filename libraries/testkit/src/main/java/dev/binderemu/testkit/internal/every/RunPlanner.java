package dev.binderemu.testkit.internal.every;

import dev.binderemu.testkit.EveryFailure;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the runs of one test, in rounds: no failure, one, and then two. A round is planned from the calls of the round
 * before it, since a retry shows only after a failure.
 */
public final class RunPlanner {
    private static final String ONLY_PROPERTY = "binder.failure";
    private static final Duration FIRST_LIMIT = Duration.ofMinutes(2);
    private static final Duration LONE_LIMIT = Duration.ofSeconds(30);
    private static final Duration LEAST_LIMIT = Duration.ofSeconds(10);
    private static final int SLOWDOWN = 5;

    private final EveryFailure options;
    private final String test;
    private final Queue<FailureRun> waiting = new ArrayDeque<>();
    private final FailureRun first;
    private List<FailureRun> round;
    private int roundsLeft;
    private int runsLeft;

    /** @throws IllegalArgumentException if an option makes no sense */
    public RunPlanner(EveryFailure options, String test) {
        check(options.failuresPerRun() == 1 || options.failuresPerRun() == 2, "failuresPerRun is 1 or 2");
        check(options.maxRuns() > 0, "maxRuns is at least 1");
        check(options.timeoutSeconds() >= 0, "timeoutSeconds is not negative");
        this.options = options;
        this.test = test;
        String only = options.only().isEmpty() ? System.getProperty(ONLY_PROPERTY, "") : options.only();
        if (only.isEmpty()) {
            first = new FailureRun(options, List.of(), limit(FIRST_LIMIT), "");
            roundsLeft = options.failuresPerRun();
        } else {
            List<CallFault> faults =
                    Stream.of(only.split(",", -1)).map(CallFault::parse).toList();
            check(faults.stream().map(CallFault::call).distinct().count() == faults.size(), "only names a call once");
            first = new FailureRun(options, faults, limit(LONE_LIMIT), "");
        }
        runsLeft = options.maxRuns();
        round = List.of(first);
        waiting.add(first);
    }

    private static void check(boolean holds, String rule) {
        if (!holds) {
            throw new IllegalArgumentException("In @EveryFailure, " + rule + ".");
        }
    }

    private Duration limit(Duration usual) {
        return options.timeoutSeconds() > 0 ? Duration.ofSeconds(options.timeoutSeconds()) : usual;
    }

    /** Null after the last. The run before must have ended. */
    public @Nullable FailureRun next() {
        if (waiting.isEmpty() && roundsLeft > 0) {
            planRound();
        }
        return waiting.poll();
    }

    private void planRound() {
        if (!first.hasEnded()) {
            throw new IllegalStateException("The failures are chosen from the run with no failure, which was left out."
                    + " To repeat one run, use the line that it printed: @EveryFailure(only = \"...\").");
        }
        List<List<CallFault>> all = round.stream()
                .flatMap(run -> run.furtherFaults().stream()
                        .map(fault -> Stream.concat(run.faults.stream(), Stream.of(fault))
                                .toList()))
                .toList();
        if (all.isEmpty() && round.contains(first) && first.hasPassed()) {
            System.err.println(test + ": no failure is tried, since the test made no call that the options select.");
        }
        int allowed = (runsLeft + roundsLeft - 1) / roundsLeft;
        List<List<CallFault>> chosen = all.size() > allowed ? sample(all, allowed) : all;
        String sample = "a sample of " + chosen.size() + " of " + all.size() + " runs, seed " + options.seed();
        if (chosen.size() < all.size()) {
            System.err.println(test + ": trying " + sample + ". Raise maxRuns to try more.");
        }
        String remark = chosen.size() < all.size() ? " (in " + sample + ")" : "";
        Duration limit = limit(LEAST_LIMIT.plus(first.took().multipliedBy(SLOWDOWN)));
        round = chosen.stream()
                .map(faults -> new FailureRun(options, faults, limit, remark))
                .toList();
        waiting.addAll(round);
        runsLeft -= round.size();
        roundsLeft--;
    }

    /** They are sorted first, so that the order in which concurrent calls happened to come does not matter. */
    private List<List<CallFault>> sample(List<List<CallFault>> all, int size) {
        List<List<CallFault>> shuffled = new ArrayList<>(all);
        shuffled.sort(Comparator.comparing(
                faults -> faults.stream().map(CallFault::id).toList().toString()));
        Collections.shuffle(shuffled, new Random(options.seed()));
        Set<List<CallFault>> taken = Set.copyOf(shuffled.subList(0, size));
        return all.stream().filter(taken::contains).toList();
    }
}
