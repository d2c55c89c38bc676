package dev.binderemu.driver.internal.core;

/** What Linux knows of a thread outside Binder. It is there before the first ioctl and after the last. */
final class Task {
    private static final int MIN_NICE = -20;
    private static final int MAX_NICE = 19;

    private String name = "";
    private int nice;

    Task(int nice) {
        setNice(nice);
    }

    String name() {
        return name;
    }

    void rename(String newName) {
        name = newName;
    }

    int nice() {
        return nice;
    }

    void setNice(int value) {
        nice = Math.max(MIN_NICE, Math.min(MAX_NICE, value));
    }
}
