package dev.binderemu.replay.internal.script;

/** Something is wrong with a scenario. The message has its file, its line if there is one, and the cause. */
public final class ScenarioException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public ScenarioException(String file, int line, String cause) {
        super(file + ":" + line + ": " + cause);
    }

    ScenarioException(String file, String cause) {
        super(file + ": " + cause);
    }
}
