package android.content.pm;

import android.os.Parcel;
import android.os.Parcelable;
import android.util.ArraySet;
import dev.binderemu.framework.internal.os.Creators;
import org.jspecify.annotations.NonNull;

/** The certificates that a package is signed with, and those that it was signed with before. */
public final class SigningInfo implements Parcelable {
    public static final @NonNull Creator<SigningInfo> CREATOR = Creators.of(SigningInfo::new, SigningInfo[]::new);

    private static final int SCHEME_V3 = 3;

    /** Null when the signers are unknown. */
    private Signature[] signers;

    private int scheme;
    private ArraySet<?> publicKeys;
    private Signature[] history;

    public SigningInfo() {}

    public SigningInfo(SigningInfo orig) {
        signers = orig.signers;
        scheme = orig.scheme;
        publicKeys = orig.publicKeys;
        history = orig.history;
    }

    /** Not on Android, whose package manager uses a hidden constructor in its place. */
    public SigningInfo(Signature signer) {
        signers = new Signature[] {signer};
        scheme = SCHEME_V3;
    }

    private SigningInfo(Parcel source) {
        boolean unknown = source.readBoolean();
        if (!unknown) {
            signers = source.createTypedArray(Signature.CREATOR);
            scheme = source.readInt();
            publicKeys = source.readArraySet(null);
            history = source.createTypedArray(Signature.CREATOR);
        }
    }

    public boolean hasMultipleSigners() {
        return signers != null && signers.length > 1;
    }

    public boolean hasPastSigningCertificates() {
        return history != null && history.length > 0;
    }

    public Signature[] getSigningCertificateHistory() {
        if (hasMultipleSigners()) {
            return null;
        }
        return hasPastSigningCertificates() ? history : signers;
    }

    public Signature[] getApkContentsSigners() {
        return signers;
    }

    @Override
    public int describeContents() {
        return 0;
    }

    @Override
    public void writeToParcel(Parcel dest, int parcelFlags) {
        dest.writeBoolean(signers == null);
        if (signers != null) {
            dest.writeTypedArray(signers, parcelFlags);
            dest.writeInt(scheme);
            dest.writeArraySet(publicKeys);
            dest.writeTypedArray(history, parcelFlags);
        }
    }
}
