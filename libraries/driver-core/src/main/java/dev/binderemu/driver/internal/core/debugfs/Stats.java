package dev.binderemu.driver.internal.core.debugfs;

import dev.binderemu.protocol.internal.abi.Command;
import dev.binderemu.protocol.internal.abi.Ioc;
import dev.binderemu.protocol.internal.abi.Return;

/** How often each command and return has passed, and how many objects of each kind were made and deleted. */
public final class Stats {
    /** In the order in which debugfs lists them. */
    public enum Counted {
        PROC,
        THREAD,
        NODE,
        REF,
        DEATH,
        TRANSACTION,
        TRANSACTION_COMPLETE,
        FREEZE
    }

    private final long[] commands = new long[Command.values().length];
    private final long[] returns = new long[Return.values().length];
    private final long[] created = new long[Counted.values().length];
    private final long[] deleted = new long[Counted.values().length];

    /** Only the number in the code matters, so a command with a wrong size is counted before it is refused. */
    public void countCommand(int code) {
        if (Ioc.number(code) < commands.length) {
            commands[Ioc.number(code)]++;
        }
    }

    /** {@code BR_TRANSACTION_SEC_CTX} counts as the {@code BR_TRANSACTION} whose number it shares. */
    public void count(Return sent) {
        returns[Ioc.number(sent.code())]++;
    }

    public void created(Counted kind) {
        created[kind.ordinal()]++;
    }

    public void deleted(Counted kind) {
        deleted[kind.ordinal()]++;
    }

    long total(Command command) {
        return commands[command.ordinal()];
    }

    long total(Return sent) {
        return returns[sent.ordinal()];
    }

    long total(Counted kind) {
        return created[kind.ordinal()];
    }

    public long active(Counted kind) {
        return total(kind) - deleted[kind.ordinal()];
    }
}
