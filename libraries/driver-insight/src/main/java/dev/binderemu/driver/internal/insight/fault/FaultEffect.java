package dev.binderemu.driver.internal.insight.fault;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What an injected fault does. */
public enum FaultEffect {
    /** The call fails as if its target had died. */
    DEAD,
    /** A two-way call fails as if its target were frozen. */
    FROZEN,
    /** The call fails as if its target's buffer were full. */
    NO_SPACE,
    /** A two-way call is carried out, and fails as if its reply had no room. */
    REPLY_NO_SPACE,
    /** The call fails as if a security policy had forbidden it. */
    DENIED,
    /** The thread that reads the call starts on it late. */
    DELAY,
    /** The target is killed as it reads the call. */
    KILL,
    /** A process's buffer is filled. */
    FILL;

    /** As it is written on the command line. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static FaultEffect of(String word) {
        return Stream.of(values())
                .filter(effect -> effect.word().equals(word))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no effect '" + word + "'. Choose one of: "
                        + Stream.of(values()).map(FaultEffect::word).collect(Collectors.joining(", ")) + "."));
    }
}
