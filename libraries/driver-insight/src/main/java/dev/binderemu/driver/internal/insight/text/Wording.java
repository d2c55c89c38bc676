package dev.binderemu.driver.internal.insight.text;

import dev.binderemu.driver.internal.core.failure.ProcessLabel;
import dev.binderemu.driver.internal.core.view.CallView;
import dev.binderemu.driver.internal.core.view.ProcessView;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names, amounts and times as they stand in a sentence. Times are in microseconds. */
public final class Wording {
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");
    private static final long MILLI = 1000;
    private static final long SECOND = 1000 * MILLI;
    private static final long MINUTE = 60 * SECOND;
    private static final long HOUR = 60 * MINUTE;

    private Wording() {}

    /** Apps choose their own names, and must not steer a terminal or forge a line with them. */
    public static String plain(String text) {
        return INVISIBLE.matcher(text).replaceAll("?");
    }

    public static String sentence(String clause) {
        return plain(Character.toUpperCase(clause.charAt(0)) + clause.substring(1) + ".");
    }

    public static String process(int pid, String name) {
        return new ProcessLabel(pid, name).toString();
    }

    public static String process(ProcessView process) {
        return process(process.pid(), process.name());
    }

    public static String process(CallView.@Nullable Side side) {
        return side == null ? "no process" : process(side.pid(), side.process());
    }

    public static String thread(int tid, String name) {
        return name.isEmpty() ? "thread " + tid : "thread " + tid + " (" + name + ")";
    }

    /** {@code a.b.IFoo.bar}, or as much of that as is known. */
    public static String method(CallView call) {
        String descriptor = call.object() == null ? null : call.object().descriptor();
        if (call.method() != null) {
            return descriptor == null ? call.method() : descriptor + "." + call.method();
        }
        String code = "code " + Integer.toUnsignedString(call.code());
        return descriptor == null ? code : descriptor + " " + code;
    }

    /** As {@link #method}, without the package. */
    public static String shortMethod(CallView call) {
        String descriptor = call.object() == null ? null : call.object().descriptor();
        return method(call).substring(descriptor == null ? 0 : descriptor.lastIndexOf('.') + 1);
    }

    public static String kind(CallView call) {
        return call.oneWay() ? "one-way call" : "call";
    }

    public static String count(long count, String noun) {
        return count + " " + (count == 1 ? noun : noun.replaceFirst("y$", "ie").replaceFirst("ss$", "sse") + "s");
    }

    /** Unsigned, as a sender may claim any size. */
    public static String bytes(long bytes) {
        return Long.toUnsignedString(bytes) + (bytes == 1 ? " byte" : " bytes");
    }

    public static String duration(long micros) {
        long time = Math.max(0, micros);
        if (time < MILLI) {
            return time == 0 ? "0 ms" : String.format(Locale.ROOT, "%.3f ms", (double) time / MILLI);
        }
        if (time < MINUTE) {
            return time < SECOND ? time / MILLI + " ms" : String.format(Locale.ROOT, "%.1f s", (double) time / SECOND);
        }
        return time < HOUR
                ? time / MINUTE + " min " + time % MINUTE / SECOND + " s"
                : time / HOUR + " h " + time % HOUR / MINUTE + " min";
    }

    /** The time of day in UTC. */
    public static String time(long micros) {
        return String.format(
                Locale.ROOT,
                "%02d:%02d:%02d.%03d",
                micros / HOUR % 24,
                micros % HOUR / MINUTE,
                micros % MINUTE / SECOND,
                micros % SECOND / MILLI);
    }
}
