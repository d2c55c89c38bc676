package dev.binderemu.activity.internal.manifest;

/** A line of a manifest. */
public record ManifestLocation(String file, int line) {
    public IllegalArgumentException mistake(String cause) {
        return new IllegalArgumentException(this + ": " + cause);
    }

    @Override
    public String toString() {
        return file + ":" + line;
    }
}
