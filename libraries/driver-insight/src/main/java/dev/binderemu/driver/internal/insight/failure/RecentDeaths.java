package dev.binderemu.driver.internal.insight.failure;

import dev.binderemu.protocol.internal.wire.ProcessEnding;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How the latest processes ended. The driver sees only a connection close. The zygote, or the process itself, may say
 * more, before that or after.
 */
public final class RecentDeaths {
    private static final int REMEMBERED = 4096;
    private static final int SIGNALLED = 128;
    private static final int MAX_SIGNAL = 64;

    private final Map<Integer, Facts> byPid = new LinkedHashMap<>();

    /** What the driver saw. */
    public enum Sign {
        CLOSED("it closed the device"),
        CONNECTION_LOST("its connection ended without a word, as when a JVM exits, crashes or is killed"),
        SILENT("it went silent, and the driver gave up on its connection"),
        CUT_OFF("the driver ended its connection for breaking the protocol or a limit");

        private final String clause;

        Sign(String clause) {
            this.clause = clause;
        }
    }

    private static final class Facts {
        @Nullable
        Sign sign;

        long at;

        @Nullable
        ProcessEnding told;

        int status;

        @Nullable
        String crash;
    }

    /** A pid that opens the device again is no longer dead. */
    public void opened(int pid) {
        byPid.remove(pid);
    }

    public void seen(int pid, Sign sign, long micros) {
        Facts facts = factsOf(pid);
        facts.sign = sign;
        facts.at = micros;
    }

    /** The first word stands: a process that was killed has an exit status too, which says less. */
    public void told(int pid, ProcessEnding ending, int status) {
        Facts facts = factsOf(pid);
        if (facts.told == null) {
            facts.told = ending;
            facts.status = status;
        }
    }

    public void crashed(int pid, String exceptionClass) {
        factsOf(pid).crash = exceptionClass;
    }

    private Facts factsOf(int pid) {
        if (byPid.size() >= REMEMBERED && !byPid.containsKey(pid)) {
            byPid.remove(byPid.keySet().iterator().next());
        }
        return byPid.computeIfAbsent(pid, unknown -> new Facts());
    }

    public @Nullable ProcessDeath of(int pid) {
        Facts facts = byPid.get(pid);
        if (facts == null || facts.sign == null) {
            return null;
        }
        String how = facts.told == null ? facts.sign.clause : clause(facts.told, facts.status);
        if (facts.crash != null) {
            how = (facts.told == null ? "" : how + ", after ") + "it crashed with " + facts.crash;
        }
        return new ProcessDeath(pid, facts.at, how);
    }

    private static String clause(ProcessEnding ending, int status) {
        return switch (ending) {
            case KILLED -> "it was killed on request";
            case KILLED_ITSELF -> "it killed itself with Process.killProcess";
            case KILLED_BY_FAULT -> "it was killed by an injected fault";
            case EXITED ->
                status > SIGNALLED && status <= SIGNALLED + MAX_SIGNAL
                        ? "it exited with status " + status + ", as after signal " + (status - SIGNALLED)
                        : "it exited with status " + status;
        };
    }
}
