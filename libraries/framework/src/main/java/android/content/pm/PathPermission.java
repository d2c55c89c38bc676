package android.content.pm;

import android.os.Parcel;
import android.os.PatternMatcher;
import dev.binderemu.framework.internal.os.Creators;
import org.jspecify.annotations.NonNull;

/** The permissions that guard some of a provider's paths. */
public class PathPermission extends PatternMatcher {
    public static final @NonNull Creator<PathPermission> CREATOR =
            Creators.of(PathPermission::new, PathPermission[]::new);

    private final String readPermission;
    private final String writePermission;

    public PathPermission(String pattern, int type, String readPermission, String writePermission) {
        super(pattern, type);
        this.readPermission = readPermission;
        this.writePermission = writePermission;
    }

    public PathPermission(Parcel src) {
        super(src);
        readPermission = src.readString();
        writePermission = src.readString();
    }

    public String getReadPermission() {
        return readPermission;
    }

    public String getWritePermission() {
        return writePermission;
    }

    @Override
    public void writeToParcel(Parcel dest, int flags) {
        super.writeToParcel(dest, flags);
        dest.writeString(readPermission);
        dest.writeString(writePermission);
    }
}
