package android.content;

import android.os.Bundle;
import android.os.Parcel;
import android.os.Parcelable;
import android.os.PersistableBundle;
import dev.binderemu.framework.internal.os.Creators;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.NonNull;

/** The label and the MIME types of a {@link ClipData}. */
public class ClipDescription implements Parcelable {
    public static final String MIMETYPE_TEXT_PLAIN = "text/plain";
    public static final String MIMETYPE_TEXT_HTML = "text/html";
    public static final String MIMETYPE_TEXT_URILIST = "text/uri-list";
    public static final String MIMETYPE_TEXT_INTENT = "text/vnd.android.intent";
    public static final String MIMETYPE_UNKNOWN = "application/octet-stream";
    public static final String EXTRA_IS_SENSITIVE = "android.content.extra.IS_SENSITIVE";
    public static final String EXTRA_IS_REMOTE_DEVICE = "android.content.extra.IS_REMOTE_DEVICE";
    public static final int CLASSIFICATION_NOT_COMPLETE = 1;
    public static final int CLASSIFICATION_NOT_PERFORMED = 2;
    public static final int CLASSIFICATION_COMPLETE = 3;

    public static final Parcelable.@NonNull Creator<ClipDescription> CREATOR =
            Creators.of(ClipDescription::new, ClipDescription[]::new);

    private final CharSequence label;
    private final List<String> mimeTypes;
    private PersistableBundle extras;
    private long timestamp;
    private boolean styledText;
    private int classificationStatus = CLASSIFICATION_NOT_COMPLETE;
    private Bundle confidences = new Bundle();

    public ClipDescription(CharSequence label, String[] mimeTypes) {
        this.label = label;
        this.mimeTypes = new ArrayList<>(Arrays.asList(Objects.requireNonNull(mimeTypes, "mimeTypes is null")));
    }

    /** As on Android, the copy has no extras. */
    public ClipDescription(ClipDescription o) {
        this(o.label, o.mimeTypes.toArray(new String[0]));
        timestamp = o.timestamp;
    }

    private ClipDescription(Parcel in) {
        label = in.readCharSequence();
        mimeTypes = in.createStringArrayList();
        extras = in.readPersistableBundle();
        timestamp = in.readLong();
        styledText = in.readBoolean();
        classificationStatus = in.readInt();
        confidences = in.readBundle();
    }

    public static boolean compareMimeTypes(String concreteType, String desiredType) {
        String[] halves = desiredType.split("/", 2);
        if (halves.length < 2 || halves[0].isEmpty()) {
            return false;
        }
        return halves[1].equals("*")
                ? halves[0].equals("*") || concreteType.startsWith(halves[0] + "/")
                : desiredType.equals(concreteType);
    }

    public CharSequence getLabel() {
        return label;
    }

    public long getTimestamp() {
        return timestamp;
    }

    public int getMimeTypeCount() {
        return mimeTypes.size();
    }

    public PersistableBundle getExtras() {
        return extras;
    }

    public boolean isStyledText() {
        return styledText;
    }

    public int getClassificationStatus() {
        return classificationStatus;
    }

    public String getMimeType(int index) {
        return mimeTypes.get(index);
    }

    public boolean hasMimeType(String mimeType) {
        return filterMimeTypes(mimeType) != null;
    }

    public String[] filterMimeTypes(String mimeType) {
        String[] fitting = mimeTypes.stream()
                .filter(own -> compareMimeTypes(own, mimeType))
                .toArray(String[]::new);
        return fitting.length == 0 ? null : fitting;
    }

    public void setExtras(PersistableBundle extras) {
        this.extras = new PersistableBundle(extras);
    }

    public float getConfidenceScore(@NonNull String entity) {
        if (classificationStatus != CLASSIFICATION_COMPLETE) {
            throw new IllegalStateException("Classification not complete");
        }
        return confidences.getFloat(entity);
    }

    void addMimeType(String type) {
        if (!mimeTypes.contains(type)) {
            mimeTypes.add(type);
        }
    }

    @Override
    public String toString() {
        return "ClipDescription { " + describe(true) + " }";
    }

    String describe(boolean redact) {
        List<String> words = new ArrayList<>(mimeTypes);
        if (label != null) {
            words.add(redact ? "hasLabel(" + label.length() + ")" : "\"" + label + "\"");
        }
        if (extras != null) {
            words.add(
                    redact ? "hasExtras" + (extras.isParcelled() ? "" : "(" + extras.size() + ")") : extras.toString());
        }
        return String.join(" ", words);
    }

    @Override
    public int describeContents() {
        return 0;
    }

    @Override
    public void writeToParcel(Parcel dest, int flags) {
        dest.writeCharSequence(label);
        dest.writeStringList(mimeTypes);
        dest.writePersistableBundle(extras);
        dest.writeLong(timestamp);
        dest.writeBoolean(styledText);
        dest.writeInt(classificationStatus);
        dest.writeBundle(confidences);
    }
}
