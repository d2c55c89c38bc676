package dev.binderemu.driver.internal.core.debugfs;

import org.jspecify.annotations.Nullable;

/** The files under {@code /sys/kernel/debug/binder}, by name. */
public final class DebugfsFiles {
    private DebugfsFiles() {}

    /** Null if there is no such file. */
    public static @Nullable String read(DebugfsSource driver, String file) {
        return switch (file) {
            case "state" -> StateText.state(driver);
            case "transactions" -> StateText.transactions(driver);
            case "stats" -> StatsText.of(driver);
            case "transaction_log" -> driver.log().text(driver);
            case "failed_transaction_log" -> driver.failedLog().text(driver);
            default -> StateText.process(driver, file);
        };
    }
}
