package android.net;

import android.os.Parcel;
import android.os.Parcelable;
import android.text.TextUtils;
import dev.binderemu.framework.internal.net.PercentEncoding;
import dev.binderemu.framework.internal.net.UriParts;
import dev.binderemu.framework.internal.os.Creators;
import java.io.File;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** An immutable URI reference. As on Android, any text parses, and two are equal when their text is. */
public abstract class Uri implements Parcelable, Comparable<Uri> {
    public static final Uri EMPTY = new Builder().build();
    public static final Parcelable.@NonNull Creator<Uri> CREATOR = Creators.of(Uri::read, Uri[]::new);

    private static final Pattern PERSONAL_SCHEMES = Pattern.compile("(?i)tel|sip|sms|smsto|mailto|nfc");

    Uri() {}

    public static Uri parse(String uriString) {
        return of(UriParts.parse(Objects.requireNonNull(uriString, "uriString")));
    }

    public static Uri fromFile(File file) {
        String path = Objects.requireNonNull(file, "file").getAbsolutePath();
        return new Builder().scheme("file").authority("").path(path).build();
    }

    public static Uri fromParts(String scheme, String ssp, String fragment) {
        return new Builder()
                .scheme(Objects.requireNonNull(scheme, "scheme"))
                .opaquePart(Objects.requireNonNull(ssp, "ssp"))
                .fragment(fragment)
                .build();
    }

    public static Uri withAppendedPath(Uri baseUri, String pathSegment) {
        return baseUri.buildUpon().appendEncodedPath(pathSegment).build();
    }

    public static String encode(String s) {
        return encode(s, null);
    }

    public static String encode(String s, String allow) {
        return s == null ? null : PercentEncoding.encode(s, allow == null ? "" : allow);
    }

    public static String decode(String s) {
        return s == null ? null : PercentEncoding.decode(s, false);
    }

    public static void writeToParcel(Parcel out, Uri uri) {
        if (uri == null) {
            out.writeInt(0);
        } else {
            uri.writeToParcel(out, 0);
        }
    }

    private static Uri read(Parcel in) {
        UriParts parts = UriParts.readFrom(in);
        return parts == null ? null : of(parts);
    }

    private static Uri of(UriParts parts) {
        return switch (parts.origin()) {
            case PARSED -> new StringUri(parts);
            case OPAQUE -> new OpaqueUri(parts);
            case HIERARCHICAL -> new HierarchicalUri(parts);
        };
    }

    public abstract boolean isHierarchical();

    public abstract boolean isRelative();

    public abstract @Nullable String getScheme();

    public abstract String getSchemeSpecificPart();

    public abstract String getEncodedSchemeSpecificPart();

    public abstract @Nullable String getAuthority();

    public abstract @Nullable String getEncodedAuthority();

    public abstract @Nullable String getUserInfo();

    public abstract @Nullable String getEncodedUserInfo();

    public abstract @Nullable String getPath();

    public abstract @Nullable String getEncodedPath();

    public abstract @Nullable String getQuery();

    public abstract @Nullable String getEncodedQuery();

    public abstract @Nullable String getFragment();

    public abstract @Nullable String getEncodedFragment();

    public abstract @Nullable String getHost();

    public abstract int getPort();

    public abstract List<String> getPathSegments();

    public abstract @Nullable String getLastPathSegment();

    public abstract Builder buildUpon();

    @Override
    public abstract String toString();

    public boolean isOpaque() {
        return !isHierarchical();
    }

    public boolean isAbsolute() {
        return !isRelative();
    }

    public Set<String> getQueryParameterNames() {
        List<String> pairs = queryPairs();
        boolean trailingAmpersand =
                pairs.size() > 1 && pairs.get(pairs.size() - 1).isEmpty();
        Set<String> names = new LinkedHashSet<>();
        for (String pair : trailingAmpersand ? pairs.subList(0, pairs.size() - 1) : pairs) {
            names.add(decode(pair.split("=", 2)[0]));
        }
        return Collections.unmodifiableSet(names);
    }

    /** Unlike {@link #getQueryParameter}, this form-encodes the key and keeps a plus in a value, as on Android. */
    public List<String> getQueryParameters(String key) {
        String encoded = URLEncoder.encode(Objects.requireNonNull(key, "key"), StandardCharsets.UTF_8);
        return encodedValues(encoded).map(Uri::decode).toList();
    }

    public @Nullable String getQueryParameter(String key) {
        return encodedValues(encode(Objects.requireNonNull(key, "key")))
                .findFirst()
                .map(value -> PercentEncoding.decode(value, true))
                .orElse(null);
    }

    public boolean getBooleanQueryParameter(String key, boolean defaultValue) {
        String value = getQueryParameter(key);
        return value == null ? defaultValue : !value.equalsIgnoreCase("false") && !value.equals("0");
    }

    private Stream<String> encodedValues(String encodedKey) {
        return queryPairs().stream()
                .map(pair -> pair.split("=", 2))
                .filter(pair -> pair[0].equals(encodedKey))
                .map(pair -> pair.length == 2 ? pair[1] : "");
    }

    private List<String> queryPairs() {
        if (isOpaque()) {
            throw new UnsupportedOperationException("This isn't a hierarchical URI.");
        }
        return getEncodedQuery() == null ? List.of() : List.of(getEncodedQuery().split("&", -1));
    }

    public Uri normalizeScheme() {
        String lower = isRelative() ? null : getScheme().toLowerCase(Locale.ROOT);
        return Objects.equals(lower, getScheme())
                ? this
                : buildUpon().scheme(lower).build();
    }

    /** Hidden on Android. The text for logs, without what could identify a person. */
    public @NonNull String toSafeString() {
        if (isRelative()) {
            return "";
        }
        if (PERSONAL_SCHEMES.matcher(getScheme()).matches()) {
            StringBuilder masked = new StringBuilder(getScheme() + ":");
            getSchemeSpecificPart().chars().forEach(c -> masked.append("-@.".indexOf(c) < 0 ? 'x' : (char) c));
            return masked.toString();
        }
        if (getAuthority() == null) {
            return getScheme() + (getPath() == null ? ":" : ":/...");
        }
        return getScheme() + "://" + getHost() + (getPort() < 0 ? "" : ":" + getPort()) + "/...";
    }

    /** Hidden on Android. */
    public boolean isPathPrefixMatch(Uri prefix) {
        return Objects.equals(getScheme(), prefix.getScheme())
                && Objects.equals(getAuthority(), prefix.getAuthority())
                && Collections.indexOfSubList(getPathSegments(), prefix.getPathSegments()) == 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Uri uri && compareTo(uri) == 0;
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public int compareTo(Uri other) {
        return toString().compareTo(other.toString());
    }

    /** Builds a Uri from parts. Setting an authority, a path or a query makes it hierarchical. */
    public static final class Builder {
        private String scheme;
        private String opaquePart;
        private String authority;
        private String path = "";
        private String query;
        private String fragment;
        private boolean opaque;

        public Builder() {}

        Builder(UriParts parts) {
            scheme(parts.scheme()).encodedFragment(parts.fragment());
            if (parts.isHierarchical()) {
                authority = parts.authority();
                path = parts.path();
                query = parts.query();
            } else {
                encodedOpaquePart(parts.schemeSpecificPart());
            }
        }

        public Builder scheme(String scheme) {
            this.scheme = scheme;
            return this;
        }

        public Builder opaquePart(String opaquePart) {
            return encodedOpaquePart(encode(opaquePart));
        }

        public Builder encodedOpaquePart(String opaquePart) {
            this.opaquePart = opaquePart;
            opaque = true;
            return this;
        }

        public Builder authority(String authority) {
            return encodedAuthority(encode(authority));
        }

        public Builder encodedAuthority(String authority) {
            this.authority = authority;
            opaque = false;
            return this;
        }

        public Builder path(String path) {
            // As on Android, a null here is kept, whereas a null encoded path becomes an empty one.
            this.path = encode(path, "/");
            opaque = false;
            return this;
        }

        public Builder encodedPath(String path) {
            this.path = path == null ? "" : path;
            opaque = false;
            return this;
        }

        public Builder query(String query) {
            return encodedQuery(encode(query));
        }

        public Builder encodedQuery(String query) {
            this.query = query;
            opaque = false;
            return this;
        }

        public Builder fragment(String fragment) {
            return encodedFragment(encode(fragment));
        }

        public Builder encodedFragment(String fragment) {
            this.fragment = fragment;
            return this;
        }

        public Builder appendPath(String newSegment) {
            return appendEncodedPath(encode(newSegment));
        }

        public Builder appendEncodedPath(String newSegment) {
            String parent = path == null ? "" : path;
            return encodedPath(parent + (parent.endsWith("/") ? "" : "/") + newSegment);
        }

        public Builder appendQueryParameter(String key, String value) {
            return encodedQuery((TextUtils.isEmpty(query) ? "" : query + "&") + encode(key) + "=" + encode(value));
        }

        public Builder clearQuery() {
            return encodedQuery(null);
        }

        public Uri build() {
            if (!opaque) {
                return of(UriParts.hierarchical(scheme, authority, path, query, fragment));
            }
            if (scheme == null) {
                throw new UnsupportedOperationException("An opaque URI must have a scheme.");
            }
            return of(UriParts.opaque(scheme, String.valueOf(opaquePart), fragment));
        }

        @Override
        public String toString() {
            return build().toString();
        }
    }

    // A Bundle holds the name of a Parcelable's class, so these three have the names that they have on Android.

    private static final class StringUri extends ImmutableUri {
        StringUri(UriParts parts) {
            super(parts);
        }
    }

    private static final class OpaqueUri extends ImmutableUri {
        OpaqueUri(UriParts parts) {
            super(parts);
        }
    }

    private static final class HierarchicalUri extends ImmutableUri {
        HierarchicalUri(UriParts parts) {
            super(parts);
        }
    }
}
