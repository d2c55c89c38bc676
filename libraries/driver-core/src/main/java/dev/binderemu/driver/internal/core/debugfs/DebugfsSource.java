package dev.binderemu.driver.internal.core.debugfs;

import dev.binderemu.driver.internal.core.debugfs.StateEntries.NodeEntry;
import dev.binderemu.driver.internal.core.debugfs.StateEntries.ProcessEntry;
import dev.binderemu.driver.internal.core.limit.Limits;

/** What a driver shows to debugfs. Processes and dead nodes come newest first. */
public interface DebugfsSource {
    String context();

    Limits limits();

    Stats stats();

    TransactionLog log();

    TransactionLog failedLog();

    Iterable<NodeEntry> deadNodes();

    Iterable<ProcessEntry> processes();

    Iterable<ProcessStats> processStats();
}
