package dev.binderemu.driver.internal.core;

import java.util.EnumSet;
import java.util.Set;

/** What a thread has said about its place in the pool, and whether it waits. debugfs prints it as {@code l}. */
final class LooperState {
    /** In the order of Linux's bits. */
    private enum Flag {
        REGISTERED,
        ENTERED,
        EXITED,
        INVALID,
        WAITING,
        POLLS
    }

    private final Set<Flag> flags = EnumSet.noneOf(Flag.class);

    /** The thread was started because the driver asked for one. */
    void register(ThreadPool pool) {
        if (flags.contains(Flag.ENTERED) || !pool.acceptSpawned()) {
            flags.add(Flag.INVALID);
        }
        flags.add(Flag.REGISTERED);
    }

    /** The thread joins the pool of its own accord. */
    void enter() {
        if (flags.contains(Flag.REGISTERED)) {
            flags.add(Flag.INVALID);
        }
        flags.add(Flag.ENTERED);
    }

    /** Only noted: the driver goes on treating the thread as a member. */
    void exit() {
        flags.add(Flag.EXITED);
    }

    void notePoll() {
        flags.add(Flag.POLLS);
    }

    void setWaiting(boolean waiting) {
        if (waiting) {
            flags.add(Flag.WAITING);
        } else {
            flags.remove(Flag.WAITING);
        }
    }

    boolean isWaiting() {
        return flags.contains(Flag.WAITING);
    }

    boolean isInPool() {
        return flags.contains(Flag.REGISTERED) || flags.contains(Flag.ENTERED);
    }

    int bits() {
        return flags.stream().mapToInt(flag -> 1 << flag.ordinal()).sum();
    }
}
