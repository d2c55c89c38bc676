package dev.binderemu.driver.internal.core;

import java.util.Locale;

/** A debugfs file in the making. It is the same in every locale and on every platform. */
final class Text {
    private final StringBuilder text = new StringBuilder();

    void add(String format, Object... values) {
        text.append(String.format(Locale.ROOT, format, values));
    }

    void line(String format, Object... values) {
        add(format, values);
        text.append('\n');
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
        return text.toString();
    }
}
