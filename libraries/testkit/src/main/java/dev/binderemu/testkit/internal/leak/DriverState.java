package dev.binderemu.testkit.internal.leak;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Who holds what in one driver, read from the text of debugfs's {@code state} or {@code proc/PID}. */
final class DriverState {
    private static final Pattern PROCESS = Pattern.compile("proc (\\d+)$");
    private static final Pattern THREAD = Pattern.compile("  thread \\d+: l (\\p{XDigit}+)");
    private static final Pattern IN_CALL = Pattern.compile("    (incoming|outgoing) transaction");
    private static final Pattern NODE = Pattern.compile("  node (\\d+):");
    private static final Pattern REF = Pattern.compile("  ref (\\d+): desc \\d+ (dead )?node (\\d+)");
    private static final Pattern BUFFER = Pattern.compile("  buffer (\\d+): \\w+ size (\\d+):.* delivered");

    private static final int IN_POOL = 0x03;
    private static final int WAITING = 0x10;

    record Reference(int id, int holder, int node, boolean dead) {}

    /** One that its receiver has been given, and has yet to free. */
    record Buffer(int id, int holder, long bytes) {}

    final List<Reference> references = new ArrayList<>();
    final List<Buffer> buffers = new ArrayList<>();

    /** The pid behind each living node. */
    final Map<Integer, Integer> owners = new HashMap<>();

    /** Processes with a thread in a call or a pool thread at work, which may have releases that it has not sent yet. */
    final Set<Integer> busy = new HashSet<>();

    /** Zero among the dead nodes, which come first. */
    private int pid;

    DriverState(String text) {
        text.lines().forEach(this::read);
    }

    private void read(String line) {
        Matcher found = PROCESS.matcher(line);
        if (found.lookingAt()) {
            pid = number(found, 1);
        } else if (found.usePattern(THREAD).lookingAt()) {
            int looper = Integer.parseInt(found.group(1), 16);
            if ((looper & IN_POOL) != 0 && (looper & WAITING) == 0) {
                busy.add(pid);
            }
        } else if (found.usePattern(IN_CALL).lookingAt()) {
            busy.add(pid);
        } else if (pid != 0 && found.usePattern(NODE).lookingAt()) {
            owners.put(number(found, 1), pid);
        } else if (found.usePattern(REF).lookingAt()) {
            references.add(new Reference(number(found, 1), pid, number(found, 3), found.group(2) != null));
        } else if (found.usePattern(BUFFER).lookingAt()) {
            buffers.add(new Buffer(number(found, 1), pid, number(found, 2)));
        }
    }

    private static int number(Matcher found, int group) {
        return Integer.parseInt(found.group(group));
    }
}
