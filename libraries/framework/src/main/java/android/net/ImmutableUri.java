package android.net;

import android.os.Parcel;
import dev.binderemu.framework.internal.net.UriParts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The implementation of {@link Uri}, which is abstract because Android's is. */
abstract class ImmutableUri extends Uri {
    private final UriParts parts;

    ImmutableUri(UriParts parts) {
        this.parts = parts;
    }

    @Override
    public boolean isHierarchical() {
        return parts.isHierarchical();
    }

    @Override
    public boolean isRelative() {
        return parts.scheme() == null;
    }

    @Override
    public @Nullable String getScheme() {
        return parts.scheme();
    }

    @Override
    public String getSchemeSpecificPart() {
        return decode(parts.schemeSpecificPart());
    }

    @Override
    public String getEncodedSchemeSpecificPart() {
        return parts.schemeSpecificPart();
    }

    @Override
    public @Nullable String getAuthority() {
        return decode(parts.authority());
    }

    @Override
    public @Nullable String getEncodedAuthority() {
        return parts.authority();
    }

    @Override
    public @Nullable String getUserInfo() {
        return decode(parts.userInfo());
    }

    @Override
    public @Nullable String getEncodedUserInfo() {
        return parts.userInfo();
    }

    @Override
    public @Nullable String getPath() {
        return decode(parts.path());
    }

    @Override
    public @Nullable String getEncodedPath() {
        return parts.path();
    }

    @Override
    public @Nullable String getQuery() {
        return decode(parts.query());
    }

    @Override
    public @Nullable String getEncodedQuery() {
        return parts.query();
    }

    @Override
    public @Nullable String getFragment() {
        return decode(parts.fragment());
    }

    @Override
    public @Nullable String getEncodedFragment() {
        return parts.fragment();
    }

    @Override
    public @Nullable String getHost() {
        return decode(parts.host());
    }

    @Override
    public int getPort() {
        return parts.port();
    }

    @Override
    public List<String> getPathSegments() {
        return parts.segments();
    }

    @Override
    public @Nullable String getLastPathSegment() {
        return parts.segments().stream().reduce((earlier, later) -> later).orElse(null);
    }

    @Override
    public Builder buildUpon() {
        return new Builder(parts);
    }

    @Override
    public String toString() {
        return parts.text();
    }

    @Override
    public int describeContents() {
        return 0;
    }

    @Override
    public void writeToParcel(Parcel out, int flags) {
        parts.writeTo(out);
    }
}
