package dev.binderemu.driver.internal.core.debugfs;

import dev.binderemu.driver.internal.core.limit.Limit;
import dev.binderemu.driver.internal.core.limit.Limits;
import java.util.Locale;

/** A debugfs file in the making. It is the same in every locale and on every platform. */
final class DebugfsText {
    private final StringBuilder text = new StringBuilder();
    private final Limits limits;
    private final int maxLength;
    private boolean cut;

    DebugfsText(Limits limits) {
        this.limits = limits;
        this.maxLength = limits.atMost(Limit.ANSWER_BYTES, 1 << 30);
    }

    void add(String format, Object... values) {
        cut |= text.length() >= maxLength;
        if (!cut) {
            text.append(String.format(Locale.ROOT, format, values));
        }
    }

    void line(String format, Object... values) {
        add(format, values);
        if (!cut) {
            text.append('\n');
        }
    }

    /** Adds a heading and what {@code body} prints under it, or nothing at all if that is empty and not required. */
    void section(Runnable heading, Runnable body, boolean required) {
        int start = text.length();
        heading.run();
        int bodyStart = text.length();
        body.run();
        if (!required && text.length() == bodyStart) {
            text.setLength(start);
        }
    }

    @Override
    public String toString() {
        return cut
                ? text.substring(0, text.lastIndexOf("\n") + 1) + "(cut short: " + limits.reached(Limit.ANSWER_BYTES)
                        + ")\n"
                : text.toString();
    }
}
