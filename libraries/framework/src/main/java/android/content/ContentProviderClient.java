package android.content;

import android.content.res.AssetFileDescriptor;
import android.database.Cursor;
import android.net.Uri;
import android.os.Bundle;
import android.os.CancellationSignal;
import android.os.ICancellationSignal;
import android.os.OperationCanceledException;
import android.os.ParcelFileDescriptor;
import android.os.RemoteException;
import android.os.ServiceSpecificException;
import dev.binderemu.framework.internal.IContentProvider;
import dev.binderemu.framework.internal.OutOfScope;
import dev.binderemu.framework.internal.app.AcquiredProviders.ProviderHold;
import java.io.FileNotFoundException;
import java.util.ArrayList;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** A hold on one provider. While a stable one is open, the provider's death kills this process too. */
public class ContentProviderClient implements AutoCloseable {
    private final ProviderHold hold;
    private final IContentProvider provider;
    private final AttributionSource caller;
    private final String authority;
    private final AtomicBoolean closed = new AtomicBoolean();

    private interface OpenRequest<T> {
        T send(ICancellationSignal signal) throws RemoteException;
    }

    ContentProviderClient(ProviderHold hold, AttributionSource caller, String authority) {
        this.hold = hold;
        this.provider = hold.binder();
        this.caller = caller;
        this.authority = authority;
    }

    public @Nullable Bundle call(@NonNull String method, @Nullable String arg, @Nullable Bundle extras)
            throws RemoteException {
        return call(authority, method, arg, extras);
    }

    public @Nullable Bundle call(
            @NonNull String authority, @NonNull String method, @Nullable String arg, @Nullable Bundle extras)
            throws RemoteException {
        Objects.requireNonNull(authority, "authority");
        Objects.requireNonNull(method, "method");
        try {
            return provider.call(caller, authority, method, arg, extras);
        } catch (ServiceSpecificException e) {
            throw unwrapped(e);
        }
    }

    public @Nullable String getType(@NonNull Uri url) throws RemoteException {
        return provider.getType(caller, Objects.requireNonNull(url, "url"));
    }

    public String @Nullable [] getStreamTypes(@NonNull Uri url, @NonNull String mimeTypeFilter) throws RemoteException {
        return provider.getStreamTypes(caller, url, mimeTypeFilter);
    }

    public @Nullable ParcelFileDescriptor openFile(@NonNull Uri url, @NonNull String mode)
            throws RemoteException, FileNotFoundException {
        return openFile(url, mode, null);
    }

    public @Nullable ParcelFileDescriptor openFile(
            @NonNull Uri url, @NonNull String mode, @Nullable CancellationSignal signal)
            throws RemoteException, FileNotFoundException {
        return open(signal, remote -> provider.openFile(caller, url, mode, remote));
    }

    public @Nullable AssetFileDescriptor openAssetFile(@NonNull Uri url, @NonNull String mode)
            throws RemoteException, FileNotFoundException {
        return openAssetFile(url, mode, null);
    }

    public @Nullable AssetFileDescriptor openAssetFile(
            @NonNull Uri url, @NonNull String mode, @Nullable CancellationSignal signal)
            throws RemoteException, FileNotFoundException {
        return open(signal, remote -> provider.openAssetFile(caller, url, mode, remote));
    }

    public final @Nullable AssetFileDescriptor openTypedAssetFileDescriptor(
            @NonNull Uri uri, @NonNull String mimeType, @Nullable Bundle opts)
            throws RemoteException, FileNotFoundException {
        return openTypedAssetFile(uri, mimeType, opts, null);
    }

    public final @Nullable AssetFileDescriptor openTypedAssetFileDescriptor(
            @NonNull Uri uri, @NonNull String mimeType, @Nullable Bundle opts, @Nullable CancellationSignal signal)
            throws RemoteException, FileNotFoundException {
        return openTypedAssetFile(uri, mimeType, opts, signal);
    }

    public final @Nullable AssetFileDescriptor openTypedAssetFile(
            @NonNull Uri uri,
            @NonNull String mimeTypeFilter,
            @Nullable Bundle opts,
            @Nullable CancellationSignal signal)
            throws RemoteException, FileNotFoundException {
        return open(signal, remote -> provider.openTypedAssetFile(caller, uri, mimeTypeFilter, opts, remote));
    }

    private <T> T open(CancellationSignal signal, OpenRequest<T> request)
            throws RemoteException, FileNotFoundException {
        ICancellationSignal remote = null;
        if (signal != null) {
            signal.throwIfCanceled();
            remote = provider.createCancellationSignal();
            signal.setRemote(remote);
        }
        try {
            return request.send(remote);
        } catch (ServiceSpecificException e) {
            if (e.errorCode == IContentProvider.FILE_NOT_FOUND) {
                throw new FileNotFoundException(e.getMessage());
            }
            throw unwrapped(e);
        } finally {
            if (signal != null) {
                signal.setRemote(null);
            }
        }
    }

    private static RuntimeException unwrapped(ServiceSpecificException e) {
        return e.errorCode == IContentProvider.CANCELED ? new OperationCanceledException(e.getMessage()) : e;
    }

    public @Nullable ContentProvider getLocalContentProvider() {
        return hold.local();
    }

    @Override
    public void close() {
        release();
    }

    @Deprecated
    public boolean release() {
        boolean wasOpen = !closed.getAndSet(true);
        if (wasOpen) {
            hold.release().run();
        }
        return wasOpen;
    }

    public @Nullable Cursor query(
            @NonNull Uri uri,
            String @Nullable [] projection,
            @Nullable String selection,
            String @Nullable [] selectionArgs,
            @Nullable String sortOrder)
            throws RemoteException {
        throw OutOfScope.member("ContentProviderClient.query");
    }

    public @Nullable Cursor query(
            @NonNull Uri uri,
            String @Nullable [] projection,
            @Nullable String selection,
            String @Nullable [] selectionArgs,
            @Nullable String sortOrder,
            @Nullable CancellationSignal cancellationSignal)
            throws RemoteException {
        throw OutOfScope.member("ContentProviderClient.query");
    }

    public @Nullable Cursor query(
            @NonNull Uri uri,
            String @Nullable [] projection,
            Bundle queryArgs,
            @Nullable CancellationSignal cancellationSignal)
            throws RemoteException {
        throw OutOfScope.member("ContentProviderClient.query");
    }

    public @Nullable Uri insert(@NonNull Uri url, @Nullable ContentValues values) throws RemoteException {
        throw OutOfScope.member("ContentProviderClient.insert");
    }

    public @Nullable Uri insert(@NonNull Uri url, @Nullable ContentValues values, @Nullable Bundle extras)
            throws RemoteException {
        throw OutOfScope.member("ContentProviderClient.insert");
    }

    public int bulkInsert(@NonNull Uri url, ContentValues @NonNull [] values) throws RemoteException {
        throw OutOfScope.member("ContentProviderClient.bulkInsert");
    }

    public int delete(@NonNull Uri url, @Nullable String selection, String @Nullable [] selectionArgs)
            throws RemoteException {
        throw OutOfScope.member("ContentProviderClient.delete");
    }

    public int delete(@NonNull Uri url, @Nullable Bundle extras) throws RemoteException {
        throw OutOfScope.member("ContentProviderClient.delete");
    }

    public int update(
            @NonNull Uri url,
            @Nullable ContentValues values,
            @Nullable String selection,
            String @Nullable [] selectionArgs)
            throws RemoteException {
        throw OutOfScope.member("ContentProviderClient.update");
    }

    public int update(@NonNull Uri url, @Nullable ContentValues values, @Nullable Bundle extras)
            throws RemoteException {
        throw OutOfScope.member("ContentProviderClient.update");
    }

    public final @Nullable Uri canonicalize(@NonNull Uri url) throws RemoteException {
        throw OutOfScope.member("ContentProviderClient.canonicalize");
    }

    public final @Nullable Uri uncanonicalize(@NonNull Uri url) throws RemoteException {
        throw OutOfScope.member("ContentProviderClient.uncanonicalize");
    }

    public boolean refresh(Uri url, @Nullable Bundle extras, @Nullable CancellationSignal cancellationSignal)
            throws RemoteException {
        throw OutOfScope.member("ContentProviderClient.refresh");
    }

    public ContentProviderResult @NonNull [] applyBatch(
            @NonNull String authority, @NonNull ArrayList<ContentProviderOperation> operations)
            throws RemoteException, OperationApplicationException {
        throw OutOfScope.member("ContentProviderClient.applyBatch");
    }

    public ContentProviderResult @NonNull [] applyBatch(@NonNull ArrayList<ContentProviderOperation> operations)
            throws RemoteException, OperationApplicationException {
        throw OutOfScope.member("ContentProviderClient.applyBatch");
    }
}
