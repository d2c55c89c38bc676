package dev.binderemu.activity.internal.pm;

import org.jspecify.annotations.Nullable;

/**
 * An app to install.
 *
 * @param manifestName what error messages call the manifest
 * @param packageName overrides or supplies the manifest's
 * @param signingKey any text; apps with the same key have the same signature
 */
public record InstallRequest(
        byte[] manifest,
        String manifestName,
        String classPath,
        @Nullable String packageName,
        String signingKey) {
    public static final String DEFAULT_KEY = "debug";

    /** The key of Android itself, which its signature permissions and shared users need. */
    public static final String PLATFORM_KEY = "platform";
}
