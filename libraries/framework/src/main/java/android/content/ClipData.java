package android.content;

import android.net.Uri;
import android.os.BadParcelableException;
import android.os.Parcel;
import android.os.Parcelable;
import android.view.textclassifier.TextLinks;
import dev.binderemu.framework.internal.OutOfScope;
import dev.binderemu.framework.internal.os.Creators;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** Text, Uris and Intents that travel together, in an Intent or on their own. */
public class ClipData implements Parcelable {
    public static final Parcelable.@NonNull Creator<ClipData> CREATOR = Creators.of(ClipData::new, ClipData[]::new);

    private final ClipDescription description;
    private final List<Item> items = new ArrayList<>();

    public ClipData(CharSequence label, String[] mimeTypes, Item item) {
        this(new ClipDescription(label, mimeTypes), item);
    }

    public ClipData(ClipDescription description, Item item) {
        this.description = description;
        items.add(Objects.requireNonNull(item, "item is null"));
    }

    /** Hidden on Android. */
    public ClipData(ClipDescription description, ArrayList<Item> items) {
        this.description = description;
        this.items.addAll(items);
    }

    public ClipData(ClipData other) {
        description = other.description;
        items.addAll(other.items);
    }

    private ClipData(Parcel in) {
        description = ClipDescription.CREATOR.createFromParcel(in);
        requireAbsent(in, "an icon");
        for (int left = Creators.readCount(in); left > 0; left--) {
            items.add(new Item(
                    in.readCharSequence(),
                    in.readString8(),
                    in.readTypedObject(Intent.CREATOR),
                    in.readTypedObject(Uri.CREATOR)));
            requireAbsent(in, "an ActivityInfo");
            requireAbsent(in, "TextLinks");
        }
    }

    private static void requireAbsent(Parcel in, String what) {
        if (in.readBoolean()) {
            throw new BadParcelableException("This ClipData has " + what + ", which only Android's own system adds");
        }
    }

    public static ClipData newPlainText(CharSequence label, CharSequence text) {
        return of(label, ClipDescription.MIMETYPE_TEXT_PLAIN, new Item(text));
    }

    public static ClipData newHtmlText(CharSequence label, CharSequence text, String htmlText) {
        return of(label, ClipDescription.MIMETYPE_TEXT_HTML, new Item(text, htmlText));
    }

    public static ClipData newIntent(CharSequence label, Intent intent) {
        return of(label, ClipDescription.MIMETYPE_TEXT_INTENT, new Item(intent));
    }

    public static ClipData newRawUri(CharSequence label, Uri uri) {
        return of(label, ClipDescription.MIMETYPE_TEXT_URILIST, new Item(uri));
    }

    public static ClipData newUri(ContentResolver resolver, CharSequence label, Uri uri) {
        return of(label, typeOf(resolver, uri), new Item(uri));
    }

    private static String typeOf(ContentResolver resolver, Uri uri) {
        String type = "content".equals(uri.getScheme()) ? resolver.getType(uri) : null;
        return type == null ? ClipDescription.MIMETYPE_TEXT_URILIST : type;
    }

    private static ClipData of(CharSequence label, String mimeType, Item item) {
        return new ClipData(label, new String[] {mimeType}, item);
    }

    public ClipDescription getDescription() {
        return description;
    }

    public void addItem(Item item) {
        items.add(Objects.requireNonNull(item, "item is null"));
    }

    /** Also adds the item's types to the description. */
    public void addItem(ContentResolver resolver, Item item) {
        addItem(item);
        if (item.htmlText != null || item.text != null) {
            description.addMimeType(
                    item.htmlText == null ? ClipDescription.MIMETYPE_TEXT_PLAIN : ClipDescription.MIMETYPE_TEXT_HTML);
        }
        if (item.intent != null) {
            description.addMimeType(ClipDescription.MIMETYPE_TEXT_INTENT);
        }
        if (item.uri != null) {
            description.addMimeType(typeOf(resolver, item.uri));
        }
    }

    public int getItemCount() {
        return items.size();
    }

    public Item getItemAt(int index) {
        return items.get(index);
    }

    @Override
    public String toString() {
        StringBuilder out = new StringBuilder("ClipData { ");
        toShortString(out, true);
        return out + " }";
    }

    /** Hidden on Android. */
    public void toShortString(StringBuilder out, boolean redactContent) {
        List<String> words = new ArrayList<>(List.of(description.describe(redactContent)));
        words.remove("");
        if (items.size() != 1) {
            words.add(items.size() + " items:");
        }
        items.forEach(item -> words.add("{" + item.describe(redactContent) + "}"));
        out.append(String.join(" ", words));
    }

    @Override
    public int describeContents() {
        return 0;
    }

    @Override
    public void writeToParcel(Parcel dest, int flags) {
        description.writeToParcel(dest, flags);
        dest.writeBoolean(false); // no icon
        dest.writeInt(items.size());
        for (Item item : items) {
            dest.writeCharSequence(item.text);
            dest.writeString8(item.htmlText);
            dest.writeTypedObject(item.intent, flags);
            dest.writeTypedObject(item.uri, flags);
            dest.writeBoolean(false); // no ActivityInfo
            dest.writeBoolean(false); // no TextLinks
        }
    }

    /** One entry of a clip. */
    public static class Item {
        private final CharSequence text;
        private final String htmlText;
        private final Intent intent;
        private final Uri uri;

        public Item(CharSequence text) {
            this(text, null, null, null);
        }

        public Item(CharSequence text, String htmlText) {
            this.text = text;
            this.htmlText = htmlText;
            intent = null;
            uri = null;
        }

        public Item(Intent intent) {
            this(null, null, intent, null);
        }

        public Item(Uri uri) {
            this(null, null, null, uri);
        }

        public Item(CharSequence text, Intent intent, Uri uri) {
            this(text, null, intent, uri);
        }

        public Item(CharSequence text, String htmlText, Intent intent, Uri uri) {
            if (text == null && htmlText != null) {
                throw new IllegalArgumentException("Plain text must be supplied if HTML text is supplied");
            }
            this.text = text;
            this.htmlText = htmlText;
            this.intent = intent;
            this.uri = uri;
        }

        public CharSequence getText() {
            return text;
        }

        public String getHtmlText() {
            return htmlText;
        }

        public Intent getIntent() {
            return intent;
        }

        public Uri getUri() {
            return uri;
        }

        /** Only Android's clipboard adds links, so there are none. */
        public @Nullable TextLinks getTextLinks() {
            return null;
        }

        public CharSequence coerceToText(Context context) {
            if (text != null) {
                return text;
            }
            if (uri == null) {
                return intent == null ? "" : intent.toUri(Intent.URI_INTENT_SCHEME);
            }
            if (Arrays.asList("content", "file", "android.resource").contains(uri.getScheme())) {
                throw OutOfScope.member("ClipData.Item.coerceToText of a Uri's content");
            }
            return uri.toString();
        }

        public CharSequence coerceToStyledText(Context context) {
            throw OutOfScope.member("ClipData.Item.coerceToStyledText");
        }

        public String coerceToHtmlText(Context context) {
            throw OutOfScope.member("ClipData.Item.coerceToHtmlText");
        }

        @Override
        public String toString() {
            return "ClipData.Item { " + describe(true) + " }";
        }

        private String describe(boolean redact) {
            StringJoiner words = new StringJoiner(" ");
            if (htmlText != null) {
                words.add(redact ? "H(" + htmlText.length() + ")" : "H:" + htmlText);
            }
            if (text != null) {
                words.add(redact ? "T(" + text.length() + ")" : "T:" + text);
            }
            if (uri != null) {
                words.add(redact ? "U(" + uri.getScheme() + ")" : "U:" + uri);
            }
            if (intent != null) {
                words.add("I:" + intent.toShortString(redact, true, true, true));
            }
            return words.toString();
        }
    }
}
