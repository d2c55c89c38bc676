package dev.binderemu.framework.internal.net;

import android.os.Parcel;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a Uri, all still encoded. Nothing is validated, as on Android.
 *
 * @param path null if the Uri has none, as an opaque one does not
 */
public record UriParts(
        Origin origin,
        String text,
        @Nullable String scheme,
        String schemeSpecificPart,
        @Nullable String authority,
        @Nullable String path,
        @Nullable String query,
        @Nullable String fragment) {
    private static final Pattern SYNTAX = Pattern.compile(
            "(?:(?<scheme>[^:]*+):)?(?<ssp>(?://(?<authority>[^/\\\\?#]*+))?(?<path>[^?#]*+)(?:\\?(?<query>[^#]*+))?)"
                    + "(?:#(?<fragment>.*+))?",
            Pattern.DOTALL);
    private static final Pattern PORT = Pattern.compile(":([0-9]*+)\\z");

    /** How a Uri was made. A Parcel holds the ordinal plus one. */
    public enum Origin {
        PARSED,
        OPAQUE,
        HIERARCHICAL
    }

    public static UriParts parse(String text) {
        Matcher parts = SYNTAX.matcher(text);
        if (!parts.matches()) {
            throw new AssertionError("Every part is optional, so any text matches: " + text);
        }
        String scheme = parts.group("scheme");
        String ssp = parts.group("ssp");
        String path = scheme == null || ssp.startsWith("/") ? parts.group("path") : null;
        return new UriParts(
                Origin.PARSED,
                text,
                scheme,
                ssp,
                parts.group("authority"),
                path,
                parts.group("query"),
                parts.group("fragment"));
    }

    public static UriParts opaque(@Nullable String scheme, String ssp, @Nullable String fragment) {
        return new UriParts(
                Origin.OPAQUE,
                scheme + ":" + ssp + unlessEmpty("#", fragment),
                scheme,
                ssp,
                null,
                null,
                null,
                fragment);
    }

    public static UriParts hierarchical(
            @Nullable String scheme,
            @Nullable String authority,
            @Nullable String path,
            @Nullable String query,
            @Nullable String fragment) {
        boolean needsRoot =
                (scheme != null || authority != null) && path != null && !path.isEmpty() && !path.startsWith("/");
        String rooted = needsRoot ? "/" + path : path;
        String ssp = (authority == null ? "" : "//" + authority) + unlessEmpty("", rooted) + unlessEmpty("?", query);
        String text = (scheme == null ? "" : scheme + ":") + ssp + unlessEmpty("#", fragment);
        return new UriParts(Origin.HIERARCHICAL, text, scheme, ssp, authority, rooted, query, fragment);
    }

    /** Returns null for the null that {@code Uri.writeToParcel} writes. */
    public static @Nullable UriParts readFrom(Parcel in) {
        int type = in.readInt();
        if (type == 0) {
            return null;
        }
        if (type < 0 || type > Origin.values().length) {
            throw new IllegalArgumentException("Unknown URI type: " + type);
        }
        UriParts read = parse(Objects.requireNonNull(in.readString8(), "uriString"));
        return switch (Origin.values()[type - 1]) {
            case PARSED -> read;
            case OPAQUE -> opaque(read.scheme, read.schemeSpecificPart, read.fragment);
            case HIERARCHICAL -> hierarchical(read.scheme, read.authority, read.path, read.query, read.fragment);
        };
    }

    public void writeTo(Parcel out) {
        out.writeInt(origin.ordinal() + 1);
        out.writeString8(text);
    }

    public boolean isHierarchical() {
        return origin == Origin.HIERARCHICAL || path != null;
    }

    public @Nullable String userInfo() {
        return authority == null || !authority.contains("@")
                ? null
                : authority.substring(0, authority.lastIndexOf('@'));
    }

    public @Nullable String host() {
        return authority == null
                ? null
                : PORT.matcher(authority.substring(authority.lastIndexOf('@') + 1))
                        .replaceFirst("");
    }

    public int port() {
        Matcher port = PORT.matcher(authority == null ? "" : authority);
        try {
            return port.find() ? Integer.parseInt(port.group(1)) : -1;
        } catch (NumberFormatException emptyOrTooLarge) {
            return -1;
        }
    }

    /** The segments of the path that are not empty, decoded. */
    public List<String> segments() {
        return Stream.of(unlessEmpty("", path).split("/"))
                .filter(segment -> !segment.isEmpty())
                .map(segment -> PercentEncoding.decode(segment, false))
                .toList();
    }

    private static String unlessEmpty(String prefix, @Nullable String part) {
        return part == null || part.isEmpty() ? "" : prefix + part;
    }
}
