package android.content;

import android.content.pm.PathPermission;
import android.content.pm.ProviderInfo;
import android.content.res.AssetFileDescriptor;
import android.content.res.Configuration;
import android.database.Cursor;
import android.net.Uri;
import android.os.Binder;
import android.os.Bundle;
import android.os.CancellationSignal;
import android.os.ParcelFileDescriptor;
import android.os.Process;
import android.util.Log;
import dev.binderemu.framework.internal.OutOfScope;
import java.io.FileDescriptor;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** Answers other apps' calls and opens files for them. Its rows can only be reached from its own code. */
public abstract class ContentProvider implements ComponentCallbacks2 {
    private final ThreadLocal<AttributionSource> caller = new ThreadLocal<>();
    private volatile Context context;
    private volatile String readPermission;
    private volatile String writePermission;
    private volatile PathPermission[] pathPermissions;

    /** Who was calling before {@link #clearCallingIdentity}. */
    public final class CallingIdentity {
        private final long binderToken = Binder.clearCallingIdentity();
        private final AttributionSource source = setCallingAttributionSource(null);

        private CallingIdentity() {}
    }

    /** Fills the pipe of {@link #openPipeHelper}, on another thread. */
    public interface PipeDataWriter<T> {
        void writeDataToPipe(
                @NonNull ParcelFileDescriptor output,
                @NonNull Uri uri,
                @NonNull String mimeType,
                @Nullable Bundle opts,
                @Nullable T args);
    }

    public ContentProvider() {}

    public abstract boolean onCreate();

    /** Only the first call counts, and it runs {@link #onCreate}. */
    public void attachInfo(Context context, ProviderInfo info) {
        if (this.context != null) {
            return;
        }
        this.context = context;
        if (info != null) {
            readPermission = info.readPermission;
            writePermission = info.writePermission;
            pathPermissions = info.pathPermissions;
        }
        onCreate();
    }

    public final @Nullable Context getContext() {
        return context;
    }

    public final @NonNull Context requireContext() {
        if (context == null) {
            throw new IllegalStateException("Cannot find context from the provider.");
        }
        return context;
    }

    /** Hidden on Android. Returns the source that it replaces. */
    public final @Nullable AttributionSource setCallingAttributionSource(@Nullable AttributionSource source) {
        AttributionSource earlier = caller.get();
        caller.set(source);
        onCallingPackageChanged();
        return earlier;
    }

    /** @throws SecurityException if the package that the caller names is not its own */
    public final @Nullable AttributionSource getCallingAttributionSource() {
        AttributionSource source = caller.get();
        int uid = Binder.getCallingUid();
        if (source != null && uid != Process.ROOT_UID) {
            String[] own = context.getPackageManager().getPackagesForUid(uid);
            if (own == null || !Arrays.asList(own).contains(source.getPackageName())) {
                throw new SecurityException("Package " + source.getPackageName() + " does not belong to " + uid);
            }
        }
        return source;
    }

    public final @Nullable String getCallingPackage() {
        return getCallingAttributionSource() == null ? null : getCallingPackageUnchecked();
    }

    public final @Nullable String getCallingPackageUnchecked() {
        AttributionSource source = caller.get();
        return source == null ? null : source.getPackageName();
    }

    public final @Nullable String getCallingAttributionTag() {
        AttributionSource source = caller.get();
        return source == null ? null : source.getAttributionTag();
    }

    public void onCallingPackageChanged() {}

    public final @NonNull CallingIdentity clearCallingIdentity() {
        return new CallingIdentity();
    }

    public final void restoreCallingIdentity(@NonNull CallingIdentity identity) {
        Binder.restoreCallingIdentity(identity.binderToken);
        setCallingAttributionSource(identity.source);
    }

    protected final void setReadPermission(@Nullable String value) {
        readPermission = value;
    }

    public final @Nullable String getReadPermission() {
        return readPermission;
    }

    protected final void setWritePermission(@Nullable String value) {
        writePermission = value;
    }

    public final @Nullable String getWritePermission() {
        return writePermission;
    }

    protected final void setPathPermissions(PathPermission @Nullable [] value) {
        pathPermissions = value;
    }

    public final PathPermission @Nullable [] getPathPermissions() {
        return pathPermissions;
    }

    public @Nullable Bundle call(
            @NonNull String authority, @NonNull String method, @Nullable String arg, @Nullable Bundle extras) {
        return call(method, arg, extras);
    }

    public @Nullable Bundle call(@NonNull String method, @Nullable String arg, @Nullable Bundle extras) {
        return null;
    }

    public abstract @Nullable String getType(@NonNull Uri uri);

    public @Nullable String getTypeAnonymous(@NonNull Uri uri) {
        return getType(uri);
    }

    public String @Nullable [] getStreamTypes(@NonNull Uri uri, @NonNull String mimeTypeFilter) {
        return null;
    }

    public @Nullable ParcelFileDescriptor openFile(@NonNull Uri uri, @NonNull String mode)
            throws FileNotFoundException {
        throw new FileNotFoundException("No files supported by provider at " + uri);
    }

    public @Nullable ParcelFileDescriptor openFile(
            @NonNull Uri uri, @NonNull String mode, @Nullable CancellationSignal signal) throws FileNotFoundException {
        return openFile(uri, mode);
    }

    public @Nullable AssetFileDescriptor openAssetFile(@NonNull Uri uri, @NonNull String mode)
            throws FileNotFoundException {
        ParcelFileDescriptor whole = openFile(uri, mode);
        return whole == null ? null : new AssetFileDescriptor(whole, 0, AssetFileDescriptor.UNKNOWN_LENGTH);
    }

    public @Nullable AssetFileDescriptor openAssetFile(
            @NonNull Uri uri, @NonNull String mode, @Nullable CancellationSignal signal) throws FileNotFoundException {
        return openAssetFile(uri, mode);
    }

    public @Nullable AssetFileDescriptor openTypedAssetFile(
            @NonNull Uri uri, @NonNull String mimeTypeFilter, @Nullable Bundle opts) throws FileNotFoundException {
        if (!"*/*".equals(mimeTypeFilter)) {
            String type = getType(uri);
            if (type == null || !ClipDescription.compareMimeTypes(type, mimeTypeFilter)) {
                throw new FileNotFoundException("Can't open " + uri + " as type " + mimeTypeFilter);
            }
        }
        return openAssetFile(uri, "r");
    }

    public @Nullable AssetFileDescriptor openTypedAssetFile(
            @NonNull Uri uri,
            @NonNull String mimeTypeFilter,
            @Nullable Bundle opts,
            @Nullable CancellationSignal signal)
            throws FileNotFoundException {
        return openTypedAssetFile(uri, mimeTypeFilter, opts);
    }

    protected final @NonNull ParcelFileDescriptor openFileHelper(@NonNull Uri uri, @NonNull String mode)
            throws FileNotFoundException {
        throw OutOfScope.member("ContentProvider.openFileHelper");
    }

    public <T> @NonNull ParcelFileDescriptor openPipeHelper(
            @NonNull Uri uri,
            @NonNull String mimeType,
            @Nullable Bundle opts,
            @Nullable T args,
            @NonNull PipeDataWriter<T> func)
            throws FileNotFoundException {
        ParcelFileDescriptor[] pipe;
        try {
            pipe = ParcelFileDescriptor.createPipe();
        } catch (IOException e) {
            throw new FileNotFoundException("failure making pipe");
        }
        Runnable fill = () -> {
            try (ParcelFileDescriptor output = pipe[1]) {
                func.writeDataToPipe(output, uri, mimeType, opts, args);
            } catch (IOException e) {
                Log.w("ContentProvider", "Failure closing pipe", e);
            }
        };
        Thread writer = new Thread(fill, "provider-pipe");
        writer.setDaemon(true);
        writer.start();
        return pipe[0];
    }

    public abstract @Nullable Cursor query(
            @NonNull Uri uri,
            String @Nullable [] projection,
            @Nullable String selection,
            String @Nullable [] selectionArgs,
            @Nullable String sortOrder);

    public @Nullable Cursor query(
            @NonNull Uri uri,
            String @Nullable [] projection,
            @Nullable String selection,
            String @Nullable [] selectionArgs,
            @Nullable String sortOrder,
            @Nullable CancellationSignal cancellationSignal) {
        return query(uri, projection, selection, selectionArgs, sortOrder);
    }

    public abstract @Nullable Uri insert(@NonNull Uri uri, @Nullable ContentValues values);

    public @Nullable Uri insert(@NonNull Uri uri, @Nullable ContentValues values, @Nullable Bundle extras) {
        return insert(uri, values);
    }

    public int bulkInsert(@NonNull Uri uri, ContentValues @NonNull [] values) {
        for (ContentValues row : values) {
            insert(uri, row);
        }
        return values.length;
    }

    public abstract int delete(@NonNull Uri uri, @Nullable String selection, String @Nullable [] selectionArgs);

    public abstract int update(
            @NonNull Uri uri,
            @Nullable ContentValues values,
            @Nullable String selection,
            String @Nullable [] selectionArgs);

    public @Nullable Cursor query(
            @NonNull Uri uri,
            String @Nullable [] projection,
            @Nullable Bundle queryArgs,
            @Nullable CancellationSignal cancellationSignal) {
        throw OutOfScope.member("ContentProvider.query");
    }

    public int delete(@NonNull Uri uri, @Nullable Bundle extras) {
        throw OutOfScope.member("ContentProvider.delete");
    }

    public int update(@NonNull Uri uri, @Nullable ContentValues values, @Nullable Bundle extras) {
        throw OutOfScope.member("ContentProvider.update");
    }

    public ContentProviderResult @NonNull [] applyBatch(
            @NonNull String authority, @NonNull ArrayList<ContentProviderOperation> operations)
            throws OperationApplicationException {
        throw OutOfScope.member("ContentProvider.applyBatch");
    }

    public ContentProviderResult @NonNull [] applyBatch(@NonNull ArrayList<ContentProviderOperation> operations)
            throws OperationApplicationException {
        throw OutOfScope.member("ContentProvider.applyBatch");
    }

    public @Nullable Uri canonicalize(@NonNull Uri url) {
        return null;
    }

    public @Nullable Uri uncanonicalize(@NonNull Uri url) {
        return url;
    }

    public boolean refresh(Uri uri, @Nullable Bundle extras, @Nullable CancellationSignal cancellationSignal) {
        return false;
    }

    protected boolean isTemporary() {
        return false;
    }

    @Override
    public void onConfigurationChanged(Configuration newConfig) {}

    @Override
    public void onLowMemory() {}

    @Override
    public void onTrimMemory(int level) {}

    public void shutdown() {}

    public void dump(FileDescriptor fd, PrintWriter writer, String[] args) {
        writer.println("nothing to dump");
    }
}
