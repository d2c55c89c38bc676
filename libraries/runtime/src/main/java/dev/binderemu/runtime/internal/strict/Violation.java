package dev.binderemu.runtime.internal.strict;

/** The kinds of mistake that Android punishes, and that only a strict process is punished for here. */
public enum Violation {
    MISSING_CLASS_LOADER("Pass the class's loader, or call setClassLoader on the Bundle before reading from it."),
    UNOWNED_DESCRIPTOR("Close the ParcelFileDescriptor itself, or use its AutoClose streams."),
    TOO_MANY_PROXIES("Reuse binders, and unregister those that are no longer needed.");

    private final String remedy;

    Violation(String remedy) {
        this.remedy = remedy;
    }

    String remedy() {
        return remedy;
    }
}
