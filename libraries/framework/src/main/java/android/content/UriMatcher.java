package android.content;

import android.net.Uri;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Maps Uris to codes. In a pattern, {@code #} is a number and {@code *} is any segment. As on Android, each segment takes the
 * first branch that fits, in the order of adding, and no other branch is tried afterwards.
 */
public class UriMatcher {
    public static final int NO_MATCH = -1;

    private final Map<String, UriMatcher> branches = new LinkedHashMap<>();
    private int code;

    /** @param code the code of a Uri with neither an authority nor a path */
    public UriMatcher(int code) {
        this.code = code;
    }

    public void addURI(String authority, String path, int code) {
        if (code < 0) {
            throw new IllegalArgumentException("code " + code + " is invalid: it must be positive");
        }
        UriMatcher node = branch(Objects.requireNonNull(authority, "authority"));
        if (path != null) {
            for (String segment : path.replaceFirst("^/(?=.)", "").split("/")) {
                node = node.branch(segment);
            }
        }
        node.code = code;
    }

    public int match(Uri uri) {
        if (uri.getAuthority() == null && uri.getPathSegments().isEmpty()) {
            return code;
        }
        Optional<UriMatcher> node = follow(uri.getAuthority());
        for (String segment : uri.getPathSegments()) {
            node = node.flatMap(parent -> parent.follow(segment));
        }
        return node.map(found -> found.code).orElse(NO_MATCH);
    }

    private UriMatcher branch(String pattern) {
        return branches.computeIfAbsent(pattern, unused -> new UriMatcher(NO_MATCH));
    }

    private Optional<UriMatcher> follow(String segment) {
        return branches.keySet().stream()
                .filter(pattern -> fits(pattern, segment))
                .findFirst()
                .map(branches::get);
    }

    private static boolean fits(String pattern, String segment) {
        return pattern.equals("#")
                ? segment != null && segment.matches("[0-9]*")
                : pattern.equals("*") || pattern.equals(segment);
    }
}
