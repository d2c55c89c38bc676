package dev.binderemu.testkit.internal.every;

import dev.binderemu.driver.internal.insight.fault.FaultPlan;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/**
 * What a run needs of its device.
 *
 * @param isTheTest whether the test acts as the process with that pid
 * @param wasStarted false for a guest's pid
 */
public record RunDevice(
        Consumer<FaultPlan> follow,
        IntPredicate isTheTest,
        IntPredicate wasStarted,
        Supplier<String> report,
        Runnable assertNoLeaks) {}
