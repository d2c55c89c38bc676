package dev.binderemu.aidl.internal.source;

/** An error, which stops code from being generated, or a warning, which does not. */
public record Diagnostic(Position position, boolean isError, String message) {
    @Override
    public String toString() {
        return position + (isError ? ": error: " : ": warning: ") + message;
    }
}
