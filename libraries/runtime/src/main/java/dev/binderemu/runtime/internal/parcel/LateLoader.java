package dev.binderemu.runtime.internal.parcel;

import org.jspecify.annotations.Nullable;

/**
 * A loader that a Bundle was given after its first use. Android 14 goes on with the one that the Bundle had then, so
 * {@link NamedClasses} needs to know both.
 */
final class LateLoader extends ClassLoader {
    private final @Nullable ClassLoader original;

    private LateLoader(@Nullable ClassLoader original, ClassLoader late) {
        super(late);
        this.original = original;
    }

    static @Nullable ClassLoader of(@Nullable ClassLoader original, @Nullable ClassLoader latest) {
        return latest == original || latest == null || latest instanceof BootLoader
                ? original
                : new LateLoader(original, latest);
    }

    @Nullable
    ClassLoader original() {
        return original;
    }
}
