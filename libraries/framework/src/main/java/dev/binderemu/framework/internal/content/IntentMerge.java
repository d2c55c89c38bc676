package dev.binderemu.framework.internal.content;

import android.content.ClipData;
import android.content.Intent;
import android.os.Bundle;
import android.util.Log;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Moves fields from one Intent into another. */
public final class IntentMerge {
    /** The flags that grant access to a Uri. */
    static final int GRANTS = Intent.FLAG_GRANT_READ_URI_PERMISSION
            | Intent.FLAG_GRANT_WRITE_URI_PERMISSION
            | Intent.FLAG_GRANT_PERSISTABLE_URI_PERMISSION
            | Intent.FLAG_GRANT_PREFIX_URI_PERMISSION;

    private final Intent into;
    private final Intent from;
    private final int forced;
    private int taken;

    private IntentMerge(Intent into, Intent from, int forced) {
        this.into = into;
        this.from = from;
        this.forced = forced;
    }

    public static int fillIn(Intent into, Intent from, int forced) {
        IntentMerge merge = new IntentMerge(into, from, forced);
        merge.takeFields();
        merge.takeExtras();
        into.addFlags(from.getFlags());
        return merge.taken;
    }

    /** Gives a chooser the access that its target grants, with a clip that names the data. */
    public static void passOnGrants(Intent target, Intent chooser) {
        ClipData clip = target.getClipData();
        if (clip == null && target.getData() != null) {
            String[] types = Stream.ofNullable(target.getType()).toArray(String[]::new);
            clip = new ClipData(null, types, new ClipData.Item(target.getData()));
        }
        if (clip != null && (target.getFlags() & GRANTS) != 0) {
            chooser.addFlags(target.getFlags() & GRANTS).setClipData(clip);
        }
    }

    private void takeFields() {
        take(Intent.FILL_IN_ACTION, Intent::getAction, into::setAction);
        take(
                Intent.FILL_IN_DATA,
                intent -> intent.getData() == null && intent.getType() == null ? null : intent,
                source -> into.setDataAndType(source.getData(), source.getType()));
        take(Intent.FILL_IN_IDENTIFIER, Intent::getIdentifier, into::setIdentifier);
        take(Intent.FILL_IN_CATEGORIES, Intent::getCategories, this::replaceCategories);
        take(Intent.FILL_IN_CLIP_DATA, Intent::getClipData, into::setClipData);
        take(Intent.FILL_IN_SOURCE_BOUNDS, Intent::getSourceBounds, into::setSourceBounds);
        if (into.getSelector() == null) {
            take(Intent.FILL_IN_PACKAGE, Intent::getPackage, into::setPackage);
        }
        // These two would redirect the Intent, so it never takes them unasked.
        if (isForced(Intent.FILL_IN_SELECTOR) && into.getPackage() == null) {
            take(Intent.FILL_IN_SELECTOR, Intent::getSelector, selector -> into.setSelector(new Intent(selector)));
        }
        if (isForced(Intent.FILL_IN_COMPONENT)) {
            take(Intent.FILL_IN_COMPONENT, Intent::getComponent, into::setComponent);
        }
    }

    private <T> void take(int field, Function<Intent, @Nullable T> getter, Consumer<T> setter) {
        T offered = getter.apply(from);
        if (offered != null && (isForced(field) || getter.apply(into) == null)) {
            setter.accept(offered);
            taken |= field;
        }
    }

    private boolean isForced(int field) {
        return (forced & field) != 0;
    }

    private void replaceCategories(Set<String> categories) {
        List<String> wanted = List.copyOf(categories);
        if (into.getCategories() != null) {
            List.copyOf(into.getCategories()).forEach(into::removeCategory);
        }
        wanted.forEach(into::addCategory);
    }

    private void takeExtras() {
        Bundle merged = from.getExtras();
        Bundle own = into.getExtras();
        if (merged == null) {
            return;
        }
        try {
            if (own != null) {
                merged.putAll(own);
            }
            into.replaceExtras(merged);
        } catch (RuntimeException unreadable) {
            Log.w("Intent", "Failure filling in extras", unreadable);
        }
    }
}
