package dev.binderemu.robolectric.internal.sandbox;

import static java.util.Objects.requireNonNullElse;

import android.content.ClipData;
import android.content.ComponentName;
import android.content.Intent;
import android.graphics.Rect;
import android.net.Uri;
import android.os.Bundle;
import android.os.Parcel;
import dev.binderemu.robolectric.internal.bridge.NativeParcel;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.robolectric.RuntimeEnvironment;

/** An Intent in Android 14's layout, which is the activity manager's whatever the sandbox's SDK. */
final class IntentCodec {
    private static final int LAYOUT_SDK = 34;
    private static final int CURRENT_USER = -2;

    /** Other versions' {@code ClipData} differs too, so it travels among the extras, which the manager does not open. */
    private static final String CLIP_DATA = "dev.binderemu.robolectric.CLIP_DATA";

    private IntentCodec() {}

    static <T extends @Nullable Object> T send(Intent intent, Function<NativeParcel, T> receiver) {
        Parcel parcel = Parcel.obtain();
        try {
            Bundle extras = intent.getExtras();
            if (extras != null && extras.hasFileDescriptors()) {
                throw new IllegalArgumentException("File descriptors passed in Intent");
            }
            write(intent, parcel);
            return DeviceExceptions.<T>call(() -> receiver.apply(NativeParcels.of(parcel)));
        } finally {
            parcel.recycle();
        }
    }

    static Intent receive(NativeParcel source) {
        Parcel parcel = Parcel.obtain();
        try {
            NativeParcels.of(parcel).append(source, 0, source.size());
            parcel.setDataPosition(0);
            return read(parcel);
        } finally {
            parcel.recycle();
        }
    }

    private static void write(Intent intent, Parcel out) {
        if (RuntimeEnvironment.getApiLevel() == LAYOUT_SDK) {
            intent.writeToParcel(out, 0);
            return;
        }
        NativeParcel raw = NativeParcels.of(out);
        raw.writeString8(intent.getAction());
        Uri.writeToParcel(out, intent.getData());
        raw.writeString8(intent.getType());
        raw.writeString8(intent.getIdentifier());
        out.writeInt(intent.getFlags());
        raw.writeString8(intent.getPackage());
        ComponentName.writeToParcel(intent.getComponent(), out);
        out.writeTypedObject(intent.getSourceBounds(), 0);
        Set<String> categories = requireNonNullElse(intent.getCategories(), Set.of());
        out.writeInt(categories.size());
        categories.forEach(raw::writeString8);
        Intent selector = intent.getSelector();
        out.writeBoolean(selector != null);
        if (selector != null) {
            write(selector, out);
        }
        out.writeBoolean(false);
        out.writeInt(CURRENT_USER);
        ClipData clip = intent.getClipData();
        out.writeBundle((clip == null ? intent : new Intent(intent).putExtra(CLIP_DATA, clip)).getExtras());
        out.writeBoolean(false);
    }

    private static Intent read(Parcel in) {
        if (RuntimeEnvironment.getApiLevel() == LAYOUT_SDK) {
            Intent intent = Intent.CREATOR.createFromParcel(in);
            intent.setExtrasClassLoader(SandboxState.appLoader());
            return intent;
        }
        NativeParcel raw = NativeParcels.of(in);
        Intent intent = new Intent(raw.readString8())
                .setDataAndType(Uri.CREATOR.createFromParcel(in), raw.readString8())
                .setIdentifier(raw.readString8())
                .setFlags(in.readInt())
                .setPackage(raw.readString8())
                .setComponent(ComponentName.readFromParcel(in));
        intent.setSourceBounds(in.readTypedObject(Rect.CREATOR));
        for (int left = in.readInt(); left > 0; left--) {
            intent.addCategory(raw.readString8());
        }
        intent.setSelector(in.readBoolean() ? read(in) : null);
        intent.setClipData(in.readTypedObject(ClipData.CREATOR));
        in.readInt();
        intent.replaceExtras(in.readBundle(SandboxState.appLoader()));
        if (in.readBoolean()) {
            read(in);
        }
        if (intent.hasExtra(CLIP_DATA)) {
            intent.setClipData(intent.getParcelableExtra(CLIP_DATA));
            intent.removeExtra(CLIP_DATA);
        }
        return intent;
    }
}
