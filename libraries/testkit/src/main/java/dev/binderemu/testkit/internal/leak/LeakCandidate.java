package dev.binderemu.testkit.internal.leak;

/**
 * A buffer or a reference that may have leaked.
 *
 * @param holder the process, as it is named to the user
 * @param detail the rest of the sentence that reports it, after its noun
 * @param settled whether the holder was at rest, and so had no reason to hold on
 */
record LeakCandidate(Id id, String holder, String noun, String detail, boolean settled) {
    /** A driver numbers buffers, references and nodes from one sequence. Its manager's pid tells it from others. */
    record Id(int managerPid, int number) {}

    /** What candidates that are reported together have in common. */
    String kind() {
        return holder + noun + detail;
    }

    String describe(int count) {
        return holder + " still holds " + count + " " + noun + (count == 1 ? " " : "s ") + detail;
    }
}
