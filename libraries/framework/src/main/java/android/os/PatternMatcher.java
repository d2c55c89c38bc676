package android.os;

import dev.binderemu.framework.internal.os.AdvancedGlob;
import dev.binderemu.framework.internal.os.Creators;
import dev.binderemu.framework.internal.os.SimpleGlob;
import java.util.List;
import org.jspecify.annotations.NonNull;

/** A pattern for a path or a scheme-specific part in an intent filter. */
public class PatternMatcher implements Parcelable {
    public static final int PATTERN_LITERAL = 0;
    public static final int PATTERN_PREFIX = 1;
    public static final int PATTERN_SIMPLE_GLOB = 2;
    public static final int PATTERN_ADVANCED_GLOB = 3;
    public static final int PATTERN_SUFFIX = 4;

    public static final Parcelable.@NonNull Creator<PatternMatcher> CREATOR =
            Creators.of(PatternMatcher::new, PatternMatcher[]::new);

    private static final List<String> LABELS = List.of("LITERAL", "PREFIX", "GLOB", "ADVANCED", "SUFFIX");

    private final String pattern;
    private final int type;
    private final int[] compiled;

    public PatternMatcher(String pattern, int type) {
        this.pattern = pattern;
        this.type = type;
        compiled = type == PATTERN_ADVANCED_GLOB ? AdvancedGlob.compile(pattern) : null;
    }

    public PatternMatcher(Parcel src) {
        pattern = src.readString();
        type = src.readInt();
        compiled = src.createIntArray();
    }

    public final String getPath() {
        return pattern;
    }

    public final int getType() {
        return type;
    }

    public boolean match(String str) {
        return str != null
                && switch (type) {
                    case PATTERN_LITERAL -> pattern.equals(str);
                    case PATTERN_PREFIX -> str.startsWith(pattern);
                    case PATTERN_SUFFIX -> str.endsWith(pattern);
                    case PATTERN_SIMPLE_GLOB -> SimpleGlob.matches(pattern, str);
                    case PATTERN_ADVANCED_GLOB -> AdvancedGlob.matches(compiled, str);
                    default -> false;
                };
    }

    @Override
    public String toString() {
        return "PatternMatcher{" + (type >= 0 && type < LABELS.size() ? LABELS.get(type) + ": " : "? ") + pattern + "}";
    }

    @Override
    public int describeContents() {
        return 0;
    }

    @Override
    public void writeToParcel(Parcel dest, int flags) {
        dest.writeString(pattern);
        dest.writeInt(type);
        dest.writeIntArray(compiled);
    }
}
