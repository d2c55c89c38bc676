package dev.binderemu.driver.internal.insight.fault;

import dev.binderemu.driver.internal.insight.text.Wording;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A fault that root asks for. A call matches if it meets every condition that is given. Calls to the service manager
 * match only if the service is {@code manager}.
 *
 * @param uid the caller's
 * @param pid the target's
 * @param times how many calls to hit, or null for no end
 * @param share the chance that a matching call is hit, or null for certain
 * @param amount the milliseconds of a delay, or the bytes that a fill leaves free
 */
public record FaultSpec(
        FaultEffect effect,
        @Nullable String service,
        @Nullable Integer code,
        @Nullable Integer uid,
        @Nullable Integer pid,
        @Nullable Integer times,
        @Nullable Double share,
        long seed,
        long amount) {

    /** @throws IllegalArgumentException with a sentence that says what is wrong */
    public FaultSpec {

        check(times == null || times > 0, "A fault hits at least 1 call, not " + times + ".");
        check(share == null || (share > 0 && share <= 1), "A share is above 0 and at most 1, not " + share + ".");
        check(
                amount >= 0 && amount <= Integer.MAX_VALUE,
                "A delay or a size is 0 to " + Integer.MAX_VALUE + ", not " + amount + ".");
        check(effect != FaultEffect.FILL || pid != null, "A fill needs the pid of a process.");
        check(
                effect != FaultEffect.FILL
                        || Stream.of(service, code, uid, times, share).allMatch(Objects::isNull),
                "A fill hits no calls, so it takes only a process.");
    }

    private static void check(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    public static FaultSpec fill(int pid, long leftFree) {
        return new FaultSpec(FaultEffect.FILL, null, null, null, pid, null, null, 0, leftFree);
    }

    public String describe() {
        if (effect == FaultEffect.FILL) {
            return "fill the buffer of process " + pid + ", leaving " + Wording.bytes(amount);
        }
        String calls = times == null ? "calls" : "the next " + Wording.count(times, "call");
        String which = calls
                + (service == null ? "" : " to '" + service + "'")
                + (pid == null ? "" : " in process " + pid)
                + (code == null ? "" : " with code " + code)
                + (uid == null ? "" : " from uid " + uid);
        String chance = share == null ? "" : ", each with a chance of " + share + " (seed " + seed + ")";
        return switch (effect) {
            case DELAY -> "delay " + which + " by " + amount + " ms" + chance;
            case KILL -> "kill the target of " + which + chance;
            default -> "fail " + which + " as " + effect.word() + chance;
        };
    }
}
