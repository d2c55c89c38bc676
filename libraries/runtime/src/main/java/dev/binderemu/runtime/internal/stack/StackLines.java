package dev.binderemu.runtime.internal.stack;

import java.lang.management.LockInfo;
import java.lang.management.MonitorInfo;
import java.util.ArrayList;
import java.util.List;

/** Writes a stack with the monitors that each frame holds, and without the frames that stand in for the kernel. */
final class StackLines {
    private static final int MAX_LINES = 64;
    private static final String TRANSPORT = "dev.binderemu.driverclient.";
    private static final String IPC = "dev.binderemu.runtime.internal.ipc.";

    private StackLines() {}

    static List<String> of(StackTraceElement[] frames, MonitorInfo... monitors) {
        List<String> lines = new ArrayList<>();
        for (int depth = firstOfInterest(frames); depth < frames.length; depth++) {
            if (lines.size() >= MAX_LINES) {
                lines.add("... and more frames");
                break;
            }
            String owner = frames[depth].getClassName();
            // An exception's trace hides the classes that the JVM makes for lambdas, too.
            if (!owner.startsWith(IPC) && !owner.contains("$$Lambda")) {
                lines.add("at " + withoutModule(frames[depth]));
            }
            for (MonitorInfo monitor : monitors) {
                if (monitor.getLockedStackDepth() == depth) {
                    lines.add("- locked " + nameOf(monitor));
                }
            }
        }
        return lines;
    }

    /** A thread that waits for the driver is in a socket or a mailbox, where on a device it would be in an ioctl. */
    private static int firstOfInterest(StackTraceElement[] frames) {
        int first = 0;
        for (int depth = 0; depth < frames.length; depth++) {
            if (frames[depth].getClassName().startsWith(TRANSPORT)) {
                first = depth + 1;
            }
        }
        return first;
    }

    private static StackTraceElement withoutModule(StackTraceElement frame) {
        return new StackTraceElement(
                frame.getClassName(), frame.getMethodName(), frame.getFileName(), frame.getLineNumber());
    }

    /** The JVM knows a lock of {@code java.util.concurrent} by the inner class that does its work. */
    static String nameOf(LockInfo lock) {
        return lock.getClassName().replaceFirst("^(java\\..*)\\$(Nonf|F)airSync$", "$1") + "@"
                + Integer.toHexString(lock.getIdentityHashCode());
    }
}
