package dev.binderemu.framework.internal;

import android.content.AttributionSource;
import android.content.res.AssetFileDescriptor;
import android.net.Uri;
import android.os.Bundle;
import android.os.ICancellationSignal;
import android.os.ParcelFileDescriptor;

/** A content provider, as its clients call it. New methods go last. */
interface IContentProvider {
    /** The codes of the ServiceSpecificExceptions that carry the two exceptions which a Parcel cannot. */
    const int FILE_NOT_FOUND = -7001;
    const int CANCELED = -7002;

    @nullable Bundle call(
            in AttributionSource caller, String authority, String method, @nullable String arg, in @nullable Bundle extras);

    @nullable String getType(in AttributionSource caller, in Uri uri);

    @nullable String[] getStreamTypes(in AttributionSource caller, in Uri uri, String filter);

    @nullable ParcelFileDescriptor openFile(
            in AttributionSource caller, in Uri uri, String mode, @nullable ICancellationSignal signal);

    @nullable AssetFileDescriptor openAssetFile(
            in AttributionSource caller, in Uri uri, String mode, @nullable ICancellationSignal signal);

    @nullable AssetFileDescriptor openTypedAssetFile(
            in AttributionSource caller,
            in Uri uri,
            String filter,
            in @nullable Bundle options,
            @nullable ICancellationSignal signal);

    ICancellationSignal createCancellationSignal();
}
