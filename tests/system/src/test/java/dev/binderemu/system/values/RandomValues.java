package dev.binderemu.system.values;

import android.content.ClipData;
import android.content.ComponentName;
import android.content.ContentValues;
import android.content.Intent;
import android.content.IntentFilter;
import android.graphics.Rect;
import android.net.Uri;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Makes the same values from the same seed, whether the classes are ours or Android's. */
final class RandomValues {
    private static final String[] URI_PIECES = {
        "http:",
        "content:",
        "Tel:",
        "//",
        "//",
        "/",
        "/",
        "a",
        "b.c",
        ":",
        ":80",
        "@",
        "?",
        "#",
        "&",
        "=",
        "a=1",
        "+",
        " ",
        "%",
        "%41",
        "%c3%a9",
        "%e2%82",
        "%z",
        "\\",
        "é",
        "😀",
        "[::1]",
        "\n"
    };
    private static final String[] GLOB_PIECES = {
        "a", "b", "a", "/", ".", ".*", "*", "+", "\\", "[", "]", "[a-b]", "[^a]", "-", "{2}", "{1,}", "{0,2}", "{2,1}",
        "{", "}"
    };

    private final Random random;

    RandomValues(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    String oneOf(String... choices) {
        return choices[below(choices.length)];
    }

    <T> T maybe(Supplier<T> value) {
        return random.nextBoolean() ? value.get() : null;
    }

    void times(int most, Runnable step) {
        for (int left = below(most + 1); left > 0; left--) {
            step.run();
        }
    }

    String joined(int most, String... pieces) {
        StringBuilder out = new StringBuilder();
        times(most, () -> out.append(oneOf(pieces)));
        return out.toString();
    }

    String text() {
        return joined(3, URI_PIECES);
    }

    String glob() {
        return joined(4, GLOB_PIECES);
    }

    String action() {
        return oneOf(Intent.ACTION_VIEW, Intent.ACTION_MAIN, "a;b=c");
    }

    String category() {
        return oneOf("one", "two", "th ree");
    }

    String type() {
        return oneOf("image/png", "image/*", "text/plain", "*/*");
    }

    Uri uri() {
        return switch (below(5)) {
            case 0 -> Uri.fromParts(oneOf("mailto", "X"), text(), maybe(this::text));
            case 1 ->
                new Uri.Builder()
                        .scheme(oneOf("http", null))
                        .authority(maybe(this::text))
                        .path(maybe(this::text))
                        .appendQueryParameter(text(), text())
                        .fragment(maybe(this::text))
                        .build();
            case 2 ->
                Uri.parse(oneOf("http", "content") + "://" + oneOf("a.b", "X.a.b", "a.b:80") + oneOf("", "/a", "/a/1"));
            default -> Uri.parse(joined(8, URI_PIECES));
        };
    }

    ComponentName component() {
        return new ComponentName(oneOf("p", "p.q"), oneOf("p.A", "p.q.B$C", "pq.D"));
    }

    Rect rect() {
        return new Rect(below(9) - 4, below(9) - 4, below(9) - 2, below(9) - 2);
    }

    Intent intent() {
        Intent intent = new Intent(maybe(this::action))
                .setDataAndType(maybe(this::uri), maybe(this::type))
                .setIdentifier(maybe(this::text))
                .setComponent(maybe(this::component))
                .setFlags(below(2) * random.nextInt(Integer.MAX_VALUE));
        times(2, () -> intent.addCategory(category()));
        intent.setSourceBounds(maybe(this::rect));
        switch (below(8)) {
            case 0 -> intent.setSelector(intent());
            case 1 -> intent.setClipData(clip());
            case 2, 3, 4 -> intent.setPackage(oneOf("p", "p.q"));
            default -> {}
        }
        times(4, () -> putExtra(intent, oneOf("k", "l m", "n=", "o")));
        return intent;
    }

    private void putExtra(Intent intent, String key) {
        switch (below(15)) {
            case 0 -> intent.putExtra(key, text());
            case 1 -> intent.putExtra(key, random.nextBoolean());
            case 2 -> intent.putExtra(key, (byte) below(256));
            case 3 -> intent.putExtra(key, (char) below(256));
            case 4 -> intent.putExtra(key, (short) random.nextInt());
            case 5 -> intent.putExtra(key, random.nextInt());
            case 6 -> intent.putExtra(key, random.nextLong());
            case 7 -> intent.putExtra(key, random.nextFloat());
            case 8 -> intent.putExtra(key, random.nextDouble());
            case 9 -> intent.putExtra(key, random.ints(3).toArray());
            case 10 -> intent.putExtra(key, new String[] {text(), null});
            case 11 -> intent.putExtra(key, component());
            case 12 -> intent.putStringArrayListExtra(key, new ArrayList<>(List.of(text())));
            default -> intent.putExtra(key, uri());
        }
    }

    ClipData clip() {
        ClipData clip = switch (below(4)) {
            case 0 -> ClipData.newPlainText(maybe(this::text), text());
            case 1 -> ClipData.newHtmlText(text(), text(), text());
            case 2 -> ClipData.newIntent(text(), intent());
            default -> ClipData.newRawUri(text(), uri());
        };
        times(2, () -> clip.addItem(new ClipData.Item(maybe(this::text), null, maybe(this::uri))));
        return clip;
    }

    IntentFilter filter() throws IntentFilter.MalformedMimeTypeException {
        IntentFilter filter = new IntentFilter(action());
        times(3, () -> filter.addAction(action()));
        times(3, () -> filter.addCategory(category()));
        times(2, () -> filter.addDataScheme(oneOf("http", "content", "")));
        times(2, () -> filter.addDataAuthority(oneOf("a.b", "*.A.b", "*"), oneOf("80", null, null)));
        times(1, () -> filter.addDataPath(oneOf("/a", "/a.*", "/1"), below(5)));
        times(1, () -> filter.addDataSchemeSpecificPart(oneOf("//a", "/a"), below(5)));
        for (int left = below(4) - 1; left > 0; left--) {
            filter.addDataType(type());
        }
        filter.setPriority(below(3) - 1);
        return filter;
    }

    ContentValues row() {
        ContentValues row = new ContentValues();
        times(5, () -> {
            String key = oneOf("a", "b", "c");
            switch (below(7)) {
                case 0 -> row.put(key, oneOf("1", "300", "TRUE", "2.5", "x"));
                case 1 -> row.put(key, random.nextLong());
                case 2 -> row.put(key, random.nextDouble() * 3);
                case 3 -> row.put(key, random.nextBoolean());
                case 4 -> row.put(key, (short) below(2));
                case 5 -> row.put(key, (byte) below(256));
                default -> row.putNull(key);
            }
        });
        return row;
    }
}
