package dev.binderemu.system.values;

import android.content.ContentValues;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.UriMatcher;
import android.graphics.Insets;
import android.graphics.Rect;
import android.net.Uri;
import android.os.Parcel;
import android.os.Parcelable;
import android.os.PatternMatcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.Callable;

/** Exercises the value classes of its own class loader. Only the JDK's types go in and out. */
public final class ValueProbe {
    private final RandomValues random;
    private final List<String> seen = new ArrayList<>();

    private ValueProbe(long seed) {
        random = new RandomValues(seed);
    }

    /** The bytes of a random value. */
    public static byte[] write(String type, long seed) throws Exception {
        RandomValues random = new RandomValues(seed);
        return bytes(
                switch (type) {
                    case "Uri" -> random.uri();
                    case "ComponentName" -> random.component();
                    case "Intent" -> random.intent();
                    case "IntentFilter" -> random.filter();
                    case "PatternMatcher" -> new PatternMatcher(random.oneOf("a*", "[^a-c.]{2,}.+"), random.below(5));
                    case "ContentValues" -> random.row();
                    case "Rect" -> random.rect();
                    case "Insets" -> Insets.of(random.rect());
                    case "ClipData" -> random.clip();
                    default -> throw new IllegalArgumentException(type);
                });
    }

    /** Reads a value, and returns its text and its bytes when it is written again. */
    @SuppressWarnings("deprecation")
    public static List<String> read(byte[] bytes) {
        Parcel in = Parcel.obtain();
        in.unmarshall(bytes, 0, bytes.length);
        in.setDataPosition(0);
        Parcelable value = in.readParcelable(ValueProbe.class.getClassLoader());
        in.enforceNoDataAvail();
        return List.of(
                value instanceof IntentFilter filter ? dump(filter) : value.toString(),
                HexFormat.of().formatHex(bytes(value)));
    }

    /** What the methods of a random value return or throw. */
    public static List<String> observe(String type, long seed) throws Exception {
        ValueProbe probe = new ValueProbe(seed);
        switch (type) {
            case "Uri" -> probe.uri();
            case "Intent" -> probe.intent();
            case "IntentFilter" -> probe.filter();
            case "PatternMatcher" -> probe.pattern();
            case "UriMatcher" -> probe.uriMatcher();
            case "ContentValues" -> probe.row();
            case "Rect" -> probe.rect();
            default -> throw new IllegalArgumentException(type);
        }
        return probe.seen;
    }

    private void uri() {
        Uri uri = random.uri();
        for (Uri u : List.of(
                uri, uri.buildUpon().build(), Uri.withAppendedPath(uri, random.text()), uri.normalizeScheme())) {
            see(() -> Arrays.asList(
                    u,
                    u.isOpaque(),
                    u.isRelative(),
                    u.getScheme(),
                    u.getSchemeSpecificPart(),
                    u.getEncodedAuthority(),
                    u.getUserInfo(),
                    u.getHost(),
                    u.getPort(),
                    u.getPath(),
                    u.getPathSegments(),
                    u.getLastPathSegment(),
                    u.getQuery(),
                    u.getFragment(),
                    u.toSafeString(),
                    u.hashCode()));
            see(() -> Arrays.asList(
                    u.getQueryParameterNames(),
                    u.getQueryParameter("a"),
                    u.getQueryParameters("a"),
                    u.getBooleanQueryParameter("", true)));
        }
        see(() -> Uri.encode(uri.toString(), "/") + Uri.decode(uri.toString()));
    }

    private void intent() {
        Intent intent = random.intent();
        see(() -> List.of(intent, intent.cloneFilter(), intent.filterHashCode(), intent.filterEquals(random.intent())));
        for (int flags :
                new int[] {0, Intent.URI_INTENT_SCHEME, Intent.URI_ANDROID_APP_SCHEME, Intent.URI_ALLOW_UNSAFE}) {
            see(() -> intent.toUri(flags));
            see(() -> bytes(Intent.parseUri(intent.toUri(flags), flags)));
        }
        see(() -> bytes(Intent.createChooser(intent, "title")));
        see(() -> intent.fillIn(random.intent(), random.below(512)));
        see(() -> bytes(new Intent(intent)));
    }

    private void filter() throws Exception {
        IntentFilter filter = random.filter();
        see(() -> dump(new IntentFilter(filter)));
        for (int i = 0; i < 20; i++) {
            Uri data = random.maybe(random::uri);
            see(() -> filter.match(
                    random.maybe(random::action),
                    random.maybe(random::type),
                    data == null ? null : data.getScheme(),
                    data,
                    random.maybe(() -> Set.of(random.category())),
                    "tag"));
        }
    }

    private void pattern() {
        String glob = random.glob();
        int type = random.oneOf("simple", "advanced").equals("simple")
                ? PatternMatcher.PATTERN_SIMPLE_GLOB
                : PatternMatcher.PATTERN_ADVANCED_GLOB;
        // Android runs off the end of a pattern that ends by opening a set, where we name the mistake.
        String pattern = glob.endsWith("[") ? glob + "a" : glob;
        seen.add(pattern);
        see(() -> bytes(new PatternMatcher(pattern, type)));
        for (int i = 0; i < 20; i++) {
            String text = random.joined(4, "a", "a", "b", "/", ".");
            see(() -> text + new PatternMatcher(pattern, type).match(text));
        }
    }

    private void uriMatcher() {
        UriMatcher matcher = new UriMatcher(99);
        random.times(
                9,
                () -> matcher.addURI(
                        random.oneOf("a.b", "*"),
                        random.oneOf(null, "", "/", "a", "/a", "*", "a/#", "*/1"),
                        random.below(50)));
        random.times(9, () -> see(() -> matcher.match(random.uri())));
    }

    private void row() {
        ContentValues row = random.row();
        see(() -> Arrays.asList(
                row,
                row.hashCode(),
                row.getAsString("a"),
                row.getAsBoolean("a"),
                row.getAsByte("a"),
                row.getAsShort("a"),
                row.getAsInteger("b"),
                row.getAsLong("b"),
                row.getAsFloat("c"),
                row.getAsDouble("c")));
    }

    private void rect() {
        Rect rect = random.rect();
        see(() -> List.of(
                rect.contains(random.rect()), rect.contains(0, 1), rect.centerX(), rect.isEmpty(), rect.hashCode()));
        see(() -> List.of(rect.intersect(random.rect()), rect));
        rect.union(random.rect());
        rect.union(random.below(9), -random.below(9));
        rect.offsetTo(1, 2);
        rect.inset(random.below(5), 1);
        rect.sort();
        see(() -> Rect.unflattenFromString(rect.flattenToString()));
    }

    private void see(Callable<?> call) {
        try {
            Object result = call.call();
            seen.add(result instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : String.valueOf(result));
        } catch (Exception e) {
            seen.add(e.getClass().getName());
        }
    }

    private static String dump(IntentFilter filter) {
        StringJoiner lines = new StringJoiner("\n");
        filter.dump(lines::add, " ");
        return lines.toString();
    }

    private static byte[] bytes(Parcelable value) {
        Parcel out = Parcel.obtain();
        out.writeParcelable(value, 0);
        byte[] bytes = out.marshall();
        out.recycle();
        return bytes;
    }
}
