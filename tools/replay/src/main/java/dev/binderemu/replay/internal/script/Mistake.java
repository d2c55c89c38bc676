package dev.binderemu.replay.internal.script;

/** Something is wrong with a scenario. The message has its file, its line if there is one, and the cause. */
public final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Mistake(String file, int line, String cause) {
        super(file + ":" + line + ": " + cause);
    }

    Mistake(String file, String cause) {
        super(file + ": " + cause);
    }
}
