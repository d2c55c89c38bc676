package dev.binderemu.cli.internal.apps;

import android.content.ComponentName;
import android.content.Intent;
import android.net.Uri;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The options of {@code am} that put an extra into an Intent, each with a key and a value. */
final class IntentExtras {
    private static final Pattern OPTION = Pattern.compile("-e|--e(u|cn|z|[silfd](a|al)?)");

    private IntentExtras() {}

    static boolean isOption(String word) {
        return OPTION.matcher(word).matches();
    }

    static void put(Intent intent, String option, String key, String value) {
        try {
            switch (option) {
                case "-e", "--es" -> intent.putExtra(key, value);
                case "--eu" -> intent.putExtra(key, Uri.parse(value));
                case "--ecn" -> intent.putExtra(key, component(value));
                case "--ez" -> intent.putExtra(key, bool(value));
                case "--ei" -> intent.putExtra(key, Integer.decode(value).intValue());
                case "--el" -> intent.putExtra(key, Long.parseLong(value));
                case "--ef" -> intent.putExtra(key, Float.parseFloat(value));
                case "--ed" -> intent.putExtra(key, Double.parseDouble(value));
                default -> putSeveral(intent, option, key, items(value));
            }
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("Invalid value for " + option + " " + key + ": " + value, e);
        }
    }

    private static void putSeveral(Intent intent, String option, String key, List<String> items) {
        switch (option) {
            case "--esa" -> intent.putExtra(key, items.toArray(String[]::new));
            case "--eia" ->
                intent.putExtra(key, items.stream().mapToInt(Integer::decode).toArray());
            case "--ela" ->
                intent.putExtra(key, items.stream().mapToLong(Long::parseLong).toArray());
            case "--efa" -> intent.putExtra(key, floats(items));
            case "--eda" ->
                intent.putExtra(
                        key, items.stream().mapToDouble(Double::parseDouble).toArray());
            case "--eial" -> intent.putExtra(key, list(items, Integer::decode));
            case "--elal" -> intent.putExtra(key, list(items, Long::valueOf));
            case "--efal" -> intent.putExtra(key, list(items, Float::valueOf));
            case "--edal" -> intent.putExtra(key, list(items, Double::valueOf));
            default -> intent.putExtra(key, list(items, item -> item));
        }
    }

    /** As on Android, a comma after a backslash does not separate, and the backslash stays. */
    private static List<String> items(String value) {
        return List.of(value.split("(?<!\\\\),"));
    }

    private static Serializable list(List<String> items, Function<String, Object> parse) {
        return new ArrayList<>(items.stream().map(parse).toList());
    }

    private static float[] floats(List<String> items) {
        float[] values = new float[items.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = Float.parseFloat(items.get(i));
        }
        return values;
    }

    private static boolean bool(String value) {
        if (value.matches("(?i)t|true|f|false")) {
            return value.matches("(?i)t.*");
        }
        try {
            return Integer.decode(value) != 0;
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("Invalid boolean value: " + value, e);
        }
    }

    static ComponentName component(String flattened) {
        ComponentName name = ComponentName.unflattenFromString(flattened);
        if (name == null) {
            throw new IllegalArgumentException("Bad component name: " + flattened);
        }
        return name;
    }
}
