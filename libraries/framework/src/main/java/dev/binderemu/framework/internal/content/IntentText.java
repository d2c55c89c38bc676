package dev.binderemu.framework.internal.content;

import android.content.ClipData;
import android.content.Intent;
import android.net.Uri;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Describes an Intent as Android's logs do.
 *
 * @param secure whether to leave out data that could identify a person
 */
public record IntentText(boolean secure, boolean component, boolean extras, boolean clip) {
    public String describe(Intent intent) {
        StringJoiner out = new StringJoiner(" ");
        add(out, "act=", intent.getAction(), String::valueOf);
        add(out, "cat=", intent.getCategories(), all -> "[" + String.join(",", all) + "]");
        add(out, "dat=", intent.getData(), secure ? Uri::toSafeString : Uri::toString);
        add(out, "typ=", intent.getType(), String::valueOf);
        add(out, "id=", intent.getIdentifier(), String::valueOf);
        add(out, "flg=0x", intent.getFlags() == 0 ? null : intent.getFlags(), Integer::toHexString);
        add(out, "pkg=", intent.getPackage(), String::valueOf);
        add(out, "cmp=", component ? intent.getComponent() : null, name -> name.flattenToShortString());
        add(out, "bnds=", intent.getSourceBounds(), bounds -> bounds.toShortString());
        add(out, "clip=", intent.getClipData(), this::describeClip);
        if (extras && intent.getExtras() != null) {
            out.add("(has extras)");
        }
        Intent selector = intent.getSelector();
        // Android 14 closes a brace here that it never opened.
        return out + (selector == null ? "" : " sel=" + describe(selector) + "}");
    }

    private String describeClip(ClipData data) {
        StringBuilder out = new StringBuilder("{");
        data.toShortString(out, secure || !clip);
        return out + "}";
    }

    private static <T> void add(StringJoiner out, String label, @Nullable T value, Function<T, String> text) {
        if (value != null) {
            out.add(label + text.apply(value));
        }
    }
}
