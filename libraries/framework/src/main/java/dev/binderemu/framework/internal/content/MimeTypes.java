package dev.binderemu.framework.internal.content;

import android.content.IntentFilter;

/** The MIME types of an intent filter. As on Android, {@code image/*} is kept as {@code image}. */
public final class MimeTypes {
    private MimeTypes() {}

    public static String stored(String type) throws IntentFilter.MalformedMimeTypeException {
        String[] halves = type.split("/", 2);
        if (halves.length < 2 || halves[0].isEmpty() || halves[1].isEmpty()) {
            throw new IntentFilter.MalformedMimeTypeException(type);
        }
        return halves[1].equals("*") ? halves[0] : type;
    }

    public static boolean isPartial(String stored) {
        return !stored.contains("/");
    }

    /** Either side may have a wildcard. */
    public static boolean accepts(String stored, String type) {
        if (stored.equals(type) || stored.equals("*") || type.equals("*/*")) {
            return true;
        }
        String[] halves = type.split("/", 2);
        return halves.length == 2
                && (stored.equals(halves[0]) || (halves[1].equals("*") && stored.startsWith(halves[0] + "/")));
    }
}
