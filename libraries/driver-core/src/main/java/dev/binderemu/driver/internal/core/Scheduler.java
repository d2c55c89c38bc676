package dev.binderemu.driver.internal.core;

import java.util.ArrayDeque;
import java.util.Queue;

/** Stands in for one CPU that never preempts: calls that were woken go on one at a time, in the order of waking. */
final class Scheduler {
    private final Queue<BlockingIoctl> woken = new ArrayDeque<>();

    void add(BlockingIoctl ioctl) {
        woken.add(ioctl);
    }

    void runWoken() {
        for (BlockingIoctl next = woken.poll(); next != null; next = woken.poll()) {
            next.run();
        }
    }
}
