package android.content;

import android.net.Uri;
import android.os.Parcel;
import android.os.Parcelable;
import android.os.PatternMatcher;
import android.os.PersistableBundle;
import android.util.AndroidException;
import android.util.ArraySet;
import android.util.Printer;
import dev.binderemu.framework.internal.content.MimeTypes;
import dev.binderemu.framework.internal.os.Creators;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** Says which Intents a component takes, by their action, data and categories. */
public class IntentFilter implements Parcelable {
    public static final int SYSTEM_HIGH_PRIORITY = 1000;
    public static final int SYSTEM_LOW_PRIORITY = -1000;
    public static final int MATCH_CATEGORY_MASK = 0x0fff0000;
    public static final int MATCH_ADJUSTMENT_MASK = 0x0000ffff;
    public static final int MATCH_ADJUSTMENT_NORMAL = 0x00008000;
    public static final int MATCH_CATEGORY_EMPTY = 0x00100000;
    public static final int MATCH_CATEGORY_SCHEME = 0x00200000;
    public static final int MATCH_CATEGORY_HOST = 0x00300000;
    public static final int MATCH_CATEGORY_PORT = 0x00400000;
    public static final int MATCH_CATEGORY_PATH = 0x00500000;
    public static final int MATCH_CATEGORY_SCHEME_SPECIFIC_PART = 0x00580000;
    public static final int MATCH_CATEGORY_TYPE = 0x00600000;
    public static final int NO_MATCH_TYPE = -1;
    public static final int NO_MATCH_DATA = -2;
    public static final int NO_MATCH_ACTION = -3;
    public static final int NO_MATCH_CATEGORY = -4;

    public static final Parcelable.@NonNull Creator<IntentFilter> CREATOR =
            Creators.of(IntentFilter::new, IntentFilter[]::new);

    private static final Set<String> SCHEMES_IMPLIED_BY_A_TYPE = Set.of("", "content", "file");

    private final ArraySet<String> actions = new ArraySet<>();
    private final List<String> categories = new ArrayList<>();
    private final List<String> schemes = new ArrayList<>();
    private final List<String> types = new ArrayList<>();
    private final List<PatternMatcher> schemeSpecificParts = new ArrayList<>();
    private final List<AuthorityEntry> authorities = new ArrayList<>();
    private final List<PatternMatcher> paths = new ArrayList<>();
    private int priority;
    private int order;
    private boolean autoVerify;

    public IntentFilter() {}

    public IntentFilter(String action) {
        addAction(action);
    }

    public IntentFilter(String action, String dataType) throws MalformedMimeTypeException {
        this(action);
        addDataType(dataType);
    }

    public IntentFilter(IntentFilter o) {
        actions.addAll(o.actions);
        categories.addAll(o.categories);
        schemes.addAll(o.schemes);
        types.addAll(o.types);
        schemeSpecificParts.addAll(o.schemeSpecificParts);
        authorities.addAll(o.authorities);
        paths.addAll(o.paths);
        priority = o.priority;
        order = o.order;
        autoVerify = o.autoVerify;
    }

    /** Hidden on Android. What only Android's own system sets, such as MIME groups, is passed over. */
    public IntentFilter(Parcel in) {
        actions.addAll(in.createStringArrayList());
        categories.addAll(readStrings(in));
        schemes.addAll(readStrings(in));
        readStrings(in); // the static types, which the next list includes
        types.addAll(readStrings(in));
        readStrings(in); // MIME groups
        readAll(in, schemeSpecificParts, PatternMatcher::new);
        readAll(in, authorities, AuthorityEntry::read);
        readAll(in, paths, PatternMatcher::new);
        priority = in.readInt();
        in.readBoolean(); // whether a static type is partial
        in.readBoolean(); // whether a dynamic type is partial
        autoVerify = in.readBoolean();
        in.readInt(); // visibility to instant apps
        order = in.readInt();
        in.readTypedObject(PersistableBundle.CREATOR); // extras
    }

    public static IntentFilter create(String action, String dataType) {
        try {
            return new IntentFilter(action, dataType);
        } catch (MalformedMimeTypeException e) {
            throw new RuntimeException("Bad MIME type", e);
        }
    }

    public final void setPriority(int priority) {
        this.priority = priority;
    }

    public final int getPriority() {
        return priority;
    }

    /** Hidden on Android. */
    public final void setOrder(int order) {
        this.order = order;
    }

    /** Hidden on Android. */
    public final int getOrder() {
        return order;
    }

    /** Hidden on Android. */
    public final void setAutoVerify(boolean autoVerify) {
        this.autoVerify = autoVerify;
    }

    /** Hidden on Android. */
    public final boolean getAutoVerify() {
        return autoVerify;
    }

    public final void addAction(String action) {
        actions.add(Objects.requireNonNull(action, "action"));
    }

    public final int countActions() {
        return actions.size();
    }

    public final String getAction(int index) {
        return actions.valueAt(index);
    }

    public final Iterator<String> actionsIterator() {
        return actions.iterator();
    }

    public final boolean hasAction(String action) {
        return actions.contains(action);
    }

    public final boolean matchAction(String action) {
        return hasAction(action);
    }

    public final void addCategory(String category) {
        addOnce(categories, category);
    }

    public final boolean hasCategory(String category) {
        return categories.contains(category);
    }

    public final int countCategories() {
        return categories.size();
    }

    public final String getCategory(int index) {
        return categories.get(index);
    }

    public final Iterator<String> categoriesIterator() {
        return iteratorOrNull(categories);
    }

    public final void addDataType(String type) throws MalformedMimeTypeException {
        addOnce(types, MimeTypes.stored(type));
    }

    public final boolean hasDataType(String type) {
        return type != null && types.stream().anyMatch(stored -> MimeTypes.accepts(stored, type));
    }

    public final int countDataTypes() {
        return types.size();
    }

    public final String getDataType(int index) {
        return types.get(index);
    }

    public final Iterator<String> typesIterator() {
        return iteratorOrNull(types);
    }

    public final void addDataScheme(String scheme) {
        addOnce(schemes, scheme);
    }

    public final boolean hasDataScheme(String scheme) {
        return schemes.contains(scheme);
    }

    public final int countDataSchemes() {
        return schemes.size();
    }

    public final String getDataScheme(int index) {
        return schemes.get(index);
    }

    public final Iterator<String> schemesIterator() {
        return iteratorOrNull(schemes);
    }

    public final void addDataSchemeSpecificPart(String ssp, int type) {
        schemeSpecificParts.add(new PatternMatcher(ssp, type));
    }

    public final boolean hasDataSchemeSpecificPart(String data) {
        return schemeSpecificParts.stream().anyMatch(pattern -> pattern.match(data));
    }

    public final int countDataSchemeSpecificParts() {
        return schemeSpecificParts.size();
    }

    public final PatternMatcher getDataSchemeSpecificPart(int index) {
        return schemeSpecificParts.get(index);
    }

    public final Iterator<PatternMatcher> schemeSpecificPartsIterator() {
        return iteratorOrNull(schemeSpecificParts);
    }

    public final void addDataAuthority(String host, String port) {
        authorities.add(new AuthorityEntry(host, port));
    }

    public final boolean hasDataAuthority(Uri data) {
        return matchDataAuthority(data) >= 0;
    }

    public final int countDataAuthorities() {
        return authorities.size();
    }

    public final AuthorityEntry getDataAuthority(int index) {
        return authorities.get(index);
    }

    public final Iterator<AuthorityEntry> authoritiesIterator() {
        return iteratorOrNull(authorities);
    }

    public final void addDataPath(String path, int type) {
        paths.add(new PatternMatcher(Objects.requireNonNull(path, "path"), type));
    }

    public final boolean hasDataPath(String data) {
        return paths.stream().anyMatch(pattern -> pattern.match(data));
    }

    public final int countDataPaths() {
        return paths.size();
    }

    public final PatternMatcher getDataPath(int index) {
        return paths.get(index);
    }

    public final Iterator<PatternMatcher> pathsIterator() {
        return iteratorOrNull(paths);
    }

    /** Returns a {@code MATCH_CATEGORY} plus an adjustment, or a negative {@code NO_MATCH}. A null action passes. */
    public final int match(String action, String type, String scheme, Uri data, Set<String> categories, String logTag) {
        if (action != null && !hasAction(action)) {
            return NO_MATCH_ACTION;
        }
        int quality = matchData(type, scheme, data);
        return quality >= 0 && matchCategories(categories) != null ? NO_MATCH_CATEGORY : quality;
    }

    public final int match(ContentResolver resolver, Intent intent, boolean resolve, String logTag) {
        return match(intent, resolve ? intent.resolveType(resolver) : intent.getType());
    }

    public @NonNull Predicate<Intent> asPredicateWithTypeResolution(@NonNull ContentResolver resolver) {
        Objects.requireNonNull(resolver, "resolver");
        return intent -> match(intent, intent.resolveType(resolver)) >= 0;
    }

    public @NonNull Predicate<Intent> asPredicate() {
        return intent -> match(intent, intent.getType()) >= 0;
    }

    private int match(Intent intent, String type) {
        return match(intent.getAction(), type, intent.getScheme(), intent.getData(), intent.getCategories(), null);
    }

    /** Returns the first category that this filter lacks, or null if it has them all. */
    public final String matchCategories(Set<String> categories) {
        return categories == null
                ? null
                : categories.stream()
                        .filter(wanted -> !hasCategory(wanted))
                        .findFirst()
                        .orElse(null);
    }

    public final int matchData(String type, String scheme, Uri data) {
        if (types.isEmpty() && schemes.isEmpty()) {
            return type == null && data == null ? MATCH_CATEGORY_EMPTY + MATCH_ADJUSTMENT_NORMAL : NO_MATCH_DATA;
        }
        int quality = matchUri(scheme == null ? "" : scheme, data);
        if (quality < 0) {
            return quality;
        }
        if (hasDataType(type)) {
            return MATCH_CATEGORY_TYPE + MATCH_ADJUSTMENT_NORMAL;
        }
        return type == null && types.isEmpty() ? quality + MATCH_ADJUSTMENT_NORMAL : NO_MATCH_TYPE;
    }

    /** Authorities count only under a scheme, and paths only under an authority. */
    private int matchUri(String scheme, Uri data) {
        if (!(schemes.isEmpty() ? SCHEMES_IMPLIED_BY_A_TYPE : schemes).contains(scheme)) {
            return NO_MATCH_DATA;
        }
        if (schemes.isEmpty()) {
            return MATCH_CATEGORY_EMPTY;
        }
        if (data != null && hasDataSchemeSpecificPart(data.getSchemeSpecificPart())) {
            return MATCH_CATEGORY_SCHEME_SPECIFIC_PART;
        }
        if (authorities.isEmpty()) {
            return data == null || schemeSpecificParts.isEmpty() ? MATCH_CATEGORY_SCHEME : NO_MATCH_DATA;
        }
        int quality = matchDataAuthority(data);
        if (quality < 0 || paths.isEmpty()) {
            return quality;
        }
        return hasDataPath(data.getPath()) ? MATCH_CATEGORY_PATH : NO_MATCH_DATA;
    }

    public final int matchDataAuthority(Uri data) {
        return data == null
                ? NO_MATCH_DATA
                : authorities.stream()
                        .mapToInt(entry -> entry.match(data))
                        .filter(quality -> quality >= 0)
                        .findFirst()
                        .orElse(NO_MATCH_DATA);
    }

    public void dump(Printer du, String prefix) {
        BiConsumer<String, Collection<?>> quoted =
                (label, values) -> values.forEach(value -> du.println(prefix + label + ": \"" + value + "\""));
        quoted.accept("Action", actions);
        quoted.accept("Category", categories);
        quoted.accept("Scheme", schemes);
        quoted.accept("Ssp", schemeSpecificParts);
        for (AuthorityEntry entry : authorities) {
            du.println(prefix + "Authority: \"" + entry.fixedPart() + "\": " + entry.port
                    + (entry.isWild() ? " WILD" : ""));
        }
        quoted.accept("Path", paths);
        quoted.accept("StaticType", types);
        if (priority != 0 || order != 0 || hasPartialType()) {
            du.println(prefix + "mPriority=" + priority + ", mOrder=" + order + ", mHasStaticPartialTypes="
                    + hasPartialType() + ", mHasDynamicPartialTypes=false");
        }
        if (autoVerify) {
            du.println(prefix + "AutoVerify=true");
        }
    }

    @Override
    public final int describeContents() {
        return 0;
    }

    @Override
    public final void writeToParcel(Parcel dest, int flags) {
        dest.writeStringList(List.copyOf(actions));
        // The types go twice, as the static ones and as all of them. The last list is the MIME groups.
        for (List<String> strings : List.of(categories, schemes, types, types, List.<String>of())) {
            dest.writeBoolean(!strings.isEmpty());
            if (!strings.isEmpty()) {
                dest.writeStringList(strings);
            }
        }
        dest.writeInt(schemeSpecificParts.size());
        schemeSpecificParts.forEach(pattern -> pattern.writeToParcel(dest, flags));
        dest.writeInt(authorities.size());
        authorities.forEach(entry -> entry.write(dest));
        dest.writeInt(paths.size());
        paths.forEach(pattern -> pattern.writeToParcel(dest, flags));
        dest.writeInt(priority);
        dest.writeBoolean(hasPartialType());
        dest.writeBoolean(false); // no dynamic type is partial
        dest.writeBoolean(autoVerify);
        dest.writeInt(0); // invisible to instant apps
        dest.writeInt(order);
        dest.writeBoolean(false); // no extras
    }

    private boolean hasPartialType() {
        return types.stream().anyMatch(MimeTypes::isPartial);
    }

    private static List<String> readStrings(Parcel in) {
        return in.readBoolean() ? in.createStringArrayList() : List.of();
    }

    private static <T> void readAll(Parcel in, List<T> into, Function<Parcel, T> reader) {
        int count = Creators.readCount(in);
        while (into.size() < count) {
            into.add(reader.apply(in));
        }
    }

    private static void addOnce(List<String> list, String value) {
        if (!list.contains(Objects.requireNonNull(value))) {
            list.add(value);
        }
    }

    private static <T> Iterator<T> iteratorOrNull(List<T> list) {
        return list.isEmpty() ? null : list.iterator();
    }

    /** A host, which may start with a star, and an optional port. */
    public static final class AuthorityEntry {
        private final String host;
        private final int port;

        public AuthorityEntry(String host, String port) {
            this.host = Objects.requireNonNull(host, "host");
            this.port = port == null ? -1 : Integer.parseInt(port);
        }

        public String getHost() {
            return host;
        }

        public int getPort() {
            return port;
        }

        public int match(Uri data) {
            String actual = data.getHost();
            String wanted = fixedPart();
            boolean hostFits = actual != null
                    && (isWild() || actual.length() == wanted.length())
                    && actual.regionMatches(true, actual.length() - wanted.length(), wanted, 0, wanted.length());
            if (!hostFits || (port >= 0 && port != data.getPort())) {
                return NO_MATCH_DATA;
            }
            return port >= 0 ? MATCH_CATEGORY_PORT : MATCH_CATEGORY_HOST;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof AuthorityEntry entry && host.equals(entry.host) && port == entry.port;
        }

        @Override
        public int hashCode() {
            return Objects.hash(host, port);
        }

        private boolean isWild() {
            return host.startsWith("*");
        }

        private String fixedPart() {
            return isWild() ? host.substring(1) : host;
        }

        private void write(Parcel out) {
            out.writeString(host);
            out.writeString(fixedPart());
            out.writeBoolean(isWild());
            out.writeInt(port);
        }

        private static AuthorityEntry read(Parcel in) {
            String host = in.readString();
            // The next two follow from the host.
            in.readString();
            in.readBoolean();
            return new AuthorityEntry(host, Integer.toString(in.readInt()));
        }
    }

    /** A MIME type lacks its slash, or the text on one side of it. */
    public static class MalformedMimeTypeException extends AndroidException {
        public MalformedMimeTypeException() {}

        public MalformedMimeTypeException(String name) {
            super(name);
        }
    }
}
