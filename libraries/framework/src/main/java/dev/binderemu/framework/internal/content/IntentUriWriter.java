package dev.binderemu.framework.internal.content;

import android.content.ComponentName;
import android.content.Intent;
import android.graphics.Rect;
import android.net.Uri;
import android.os.Bundle;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes an Intent as a URI: its data, and then the rest between {@code #Intent;} and {@code end}. */
public final class IntentUriWriter {
    private static final Pattern SCHEME = Pattern.compile("([a-zA-Z0-9.+-]+):");

    private final StringBuilder fields = new StringBuilder();

    private IntentUriWriter() {}

    public static String write(Intent intent, int flags) {
        IntentUriWriter writer = new IntentUriWriter();
        String head;
        if ((flags & Intent.URI_ANDROID_APP_SCHEME) != 0) {
            head = appAddress(intent);
            writer.addAll(
                    intent, intent.getScheme() == null ? Intent.ACTION_MAIN : Intent.ACTION_VIEW, intent.getPackage());
        } else {
            head = (flags & Intent.URI_INTENT_SCHEME) != 0
                    ? writer.moveScheme(intent.getDataString())
                    : Objects.toString(intent.getData(), "");
            writer.addAll(intent, Intent.ACTION_VIEW, null);
        }
        Intent selector = intent.getSelector();
        if (selector != null) {
            writer.fields.append("SEL;");
            writer.add("scheme", selector.getScheme(), "");
            writer.addAll(selector, null, null);
        }
        return writer.fields.isEmpty() ? head : head + "#Intent;" + writer.fields + "end";
    }

    private static String appAddress(Intent intent) {
        if (intent.getPackage() == null) {
            throw new IllegalArgumentException(
                    "Intent must include an explicit package name to build an android-app: " + intent);
        }
        String app = "android-app://" + intent.getPackage();
        Uri data = intent.getData();
        if (data == null || data.isRelative()) {
            return app;
        }
        if (data.getEncodedAuthority() == null) {
            return app + "/" + data.getScheme();
        }
        return app + "/" + data.getScheme() + "/" + data.getEncodedAuthority() + prefixed("", data.getEncodedPath())
                + prefixed("?", data.getEncodedQuery()) + prefixed("#", data.getEncodedFragment());
    }

    private static String prefixed(String prefix, @Nullable String part) {
        return part == null ? "" : prefix + part;
    }

    /** Puts {@code intent:} in place of the data's scheme, which becomes a field. */
    private String moveScheme(@Nullable String data) {
        if (data == null) {
            return "intent:";
        }
        Matcher scheme = SCHEME.matcher(data);
        if (!scheme.lookingAt()) {
            return data;
        }
        add("scheme", scheme.group(1), "");
        return "intent:" + data.substring(scheme.end());
    }

    @SuppressWarnings("deprecation") // Only the untyped get tells an extra's type.
    private void addAll(Intent intent, @Nullable String impliedAction, @Nullable String impliedPackage) {
        if (!Objects.equals(intent.getAction(), impliedAction)) {
            add("action", intent.getAction(), "");
        }
        if (intent.getCategories() != null) {
            intent.getCategories().forEach(category -> add("category", category, ""));
        }
        add("type", intent.getType(), "/");
        add("identifier", intent.getIdentifier(), "/");
        add("launchFlags", intent.getFlags() == 0 ? null : "0x" + Integer.toHexString(intent.getFlags()), "");
        if (!Objects.equals(intent.getPackage(), impliedPackage)) {
            add("package", intent.getPackage(), "");
        }
        add("component", ComponentName.flattenToShortString(intent.getComponent()), "/");
        Rect bounds = intent.getSourceBounds();
        add("sourceBounds", bounds == null ? null : bounds.flattenToString(), "");
        Bundle extras = Objects.requireNonNullElse(intent.getExtras(), Bundle.EMPTY);
        for (String key : extras.keySet()) {
            Object value = extras.get(key);
            UriExtra.ofValue(value)
                    .ifPresent(type -> add(type.letter + "." + Uri.encode(key), String.valueOf(value), ""));
        }
    }

    private void add(String name, @Nullable String value, String unescaped) {
        if (value != null) {
            fields.append(name).append('=').append(Uri.encode(value, unescaped)).append(';');
        }
    }
}
