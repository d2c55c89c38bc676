package android.content;

import android.content.res.AssetFileDescriptor;
import android.database.ContentObserver;
import android.database.Cursor;
import android.net.Uri;
import android.os.Bundle;
import android.os.CancellationSignal;
import android.os.DeadObjectException;
import android.os.ParcelFileDescriptor;
import android.os.RemoteException;
import android.util.Log;
import dev.binderemu.framework.internal.OutOfScope;
import dev.binderemu.framework.internal.app.AcquiredProviders.ProviderHold;
import dev.binderemu.framework.internal.app.LoadedApp;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Objects;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** An app's way to content providers: to their {@code call}, their files and their types. */
public abstract class ContentResolver {

    @Deprecated
    public static final String SYNC_EXTRAS_ACCOUNT = "account";

    public static final String SYNC_EXTRAS_EXPEDITED = "expedited";
    public static final String SYNC_EXTRAS_REQUIRE_CHARGING = "require_charging";
    public static final String SYNC_EXTRAS_SCHEDULE_AS_EXPEDITED_JOB = "schedule_as_expedited_job";

    @Deprecated
    public static final String SYNC_EXTRAS_FORCE = "force";

    public static final String SYNC_EXTRAS_IGNORE_SETTINGS = "ignore_settings";
    public static final String SYNC_EXTRAS_IGNORE_BACKOFF = "ignore_backoff";
    public static final String SYNC_EXTRAS_DO_NOT_RETRY = "do_not_retry";
    public static final String SYNC_EXTRAS_MANUAL = "force";
    public static final String SYNC_EXTRAS_UPLOAD = "upload";
    public static final String SYNC_EXTRAS_OVERRIDE_TOO_MANY_DELETIONS = "deletions_override";
    public static final String SYNC_EXTRAS_DISCARD_LOCAL_DELETIONS = "discard_deletions";
    public static final String SYNC_EXTRAS_INITIALIZE = "initialize";
    public static final String SCHEME_CONTENT = "content";
    public static final String SCHEME_ANDROID_RESOURCE = "android.resource";
    public static final String SCHEME_FILE = "file";
    public static final String EXTRA_SIZE = "android.content.extra.SIZE";
    public static final String EXTRA_REFRESH_SUPPORTED = "android.content.extra.REFRESH_SUPPORTED";
    public static final String QUERY_ARG_SQL_SELECTION = "android:query-arg-sql-selection";
    public static final String QUERY_ARG_SQL_SELECTION_ARGS = "android:query-arg-sql-selection-args";
    public static final String QUERY_ARG_SQL_SORT_ORDER = "android:query-arg-sql-sort-order";
    public static final String QUERY_ARG_SQL_GROUP_BY = "android:query-arg-sql-group-by";
    public static final String QUERY_ARG_SQL_HAVING = "android:query-arg-sql-having";
    public static final String QUERY_ARG_SQL_LIMIT = "android:query-arg-sql-limit";
    public static final String QUERY_ARG_SORT_COLUMNS = "android:query-arg-sort-columns";
    public static final String QUERY_ARG_SORT_DIRECTION = "android:query-arg-sort-direction";
    public static final String QUERY_ARG_SORT_COLLATION = "android:query-arg-sort-collation";
    public static final String QUERY_ARG_SORT_LOCALE = "android:query-arg-sort-locale";
    public static final String QUERY_ARG_GROUP_COLUMNS = "android:query-arg-group-columns";
    public static final String EXTRA_HONORED_ARGS = "android.content.extra.HONORED_ARGS";
    public static final int QUERY_SORT_DIRECTION_ASCENDING = 0;
    public static final int QUERY_SORT_DIRECTION_DESCENDING = 1;
    public static final String QUERY_ARG_OFFSET = "android:query-arg-offset";
    public static final String QUERY_ARG_LIMIT = "android:query-arg-limit";
    public static final String EXTRA_TOTAL_COUNT = "android.content.extra.TOTAL_COUNT";
    public static final String CURSOR_ITEM_BASE_TYPE = "vnd.android.cursor.item";
    public static final String CURSOR_DIR_BASE_TYPE = "vnd.android.cursor.dir";
    public static final String ANY_CURSOR_ITEM_TYPE = "vnd.android.cursor.item/*";
    public static final int SYNC_OBSERVER_TYPE_SETTINGS = 1;
    public static final int SYNC_OBSERVER_TYPE_PENDING = 2;
    public static final int SYNC_OBSERVER_TYPE_ACTIVE = 4;
    public static final int NOTIFY_SYNC_TO_NETWORK = 1;
    public static final int NOTIFY_SKIP_NOTIFY_FOR_DESCENDANTS = 2;
    public static final int NOTIFY_INSERT = 4;
    public static final int NOTIFY_UPDATE = 8;
    public static final int NOTIFY_DELETE = 16;

    private final Context context;

    private interface AssetRequest {
        AssetFileDescriptor send(ContentProviderClient client) throws RemoteException, FileNotFoundException;
    }

    /** Keeps the provider in use for as long as the file is open. */
    private static final class HoldingDescriptor extends ParcelFileDescriptor {
        private final ContentProviderClient client;

        HoldingDescriptor(ParcelFileDescriptor wrapped, ContentProviderClient client) {
            super(wrapped);
            this.client = client;
        }

        @Override
        public void close() throws IOException {
            try (client) {
                super.close();
            }
        }

        @Override
        public void closeWithError(String message) throws IOException {
            try (client) {
                super.closeWithError(message);
            }
        }

        @Override
        public int detachFd() {
            try (client) {
                return super.detachFd();
            }
        }
    }

    public ContentResolver(@Nullable Context context) {
        this.context = context;
    }

    public final @Nullable ContentProviderClient acquireContentProviderClient(@NonNull Uri uri) {
        return acquire(uri, true);
    }

    public final @Nullable ContentProviderClient acquireContentProviderClient(@NonNull String name) {
        return acquire(Objects.requireNonNull(name, "name"), true);
    }

    public final @Nullable ContentProviderClient acquireUnstableContentProviderClient(@NonNull Uri uri) {
        return acquire(uri, false);
    }

    public final @Nullable ContentProviderClient acquireUnstableContentProviderClient(@NonNull String name) {
        return acquire(Objects.requireNonNull(name, "name"), false);
    }

    private ContentProviderClient acquire(Uri uri, boolean stable) {
        boolean provided = SCHEME_CONTENT.equals(uri.getScheme()) && uri.getAuthority() != null;
        return provided ? acquire(uri.getAuthority(), stable) : null;
    }

    private ContentProviderClient acquire(String authority, boolean stable) {
        ProviderHold hold = LoadedApp.of(context).acquiredProviders().acquire(authority, stable);
        return hold == null ? null : new ContentProviderClient(hold, context.getAttributionSource(), authority);
    }

    public final @Nullable Bundle call(
            @NonNull Uri uri, @NonNull String method, @Nullable String arg, @Nullable Bundle extras) {
        return call(uri.getAuthority(), method, arg, extras);
    }

    public final @Nullable Bundle call(
            @NonNull String authority, @NonNull String method, @Nullable String arg, @Nullable Bundle extras) {
        try (ContentProviderClient client = acquire(Objects.requireNonNull(authority, "authority"), true)) {
            if (client == null) {
                throw new IllegalArgumentException("Unknown authority " + authority);
            }
            return client.call(method, arg, extras);
        } catch (RemoteException e) {
            return null;
        }
    }

    public final @Nullable String getType(@NonNull Uri url) {
        Objects.requireNonNull(url, "url");
        try (ContentProviderClient client = acquire(url, true)) {
            return client == null ? null : client.getType(url);
        } catch (RemoteException | RuntimeException e) {
            Log.w("ContentResolver", "Failed to get type for: " + url + " (" + e.getMessage() + ")");
            return null;
        }
    }

    public String @Nullable [] getStreamTypes(@NonNull Uri url, @NonNull String mimeTypeFilter) {
        try (ContentProviderClient client = acquire(url, true)) {
            return client == null ? null : client.getStreamTypes(url, mimeTypeFilter);
        } catch (RemoteException e) {
            return null;
        }
    }

    public final @Nullable InputStream openInputStream(@NonNull Uri uri) throws FileNotFoundException {
        AssetFileDescriptor file = openAssetFileDescriptor(uri, "r");
        try {
            return file == null ? null : file.createInputStream();
        } catch (IOException e) {
            throw new FileNotFoundException("Unable to create stream");
        }
    }

    public final @Nullable OutputStream openOutputStream(@NonNull Uri uri) throws FileNotFoundException {
        return openOutputStream(uri, "w");
    }

    public final @Nullable OutputStream openOutputStream(@NonNull Uri uri, @NonNull String mode)
            throws FileNotFoundException {
        AssetFileDescriptor file = openAssetFileDescriptor(uri, mode);
        try {
            return file == null ? null : file.createOutputStream();
        } catch (IOException e) {
            throw new FileNotFoundException("Unable to create stream");
        }
    }

    public final @Nullable ParcelFileDescriptor openFile(
            @NonNull Uri uri, @NonNull String mode, @Nullable CancellationSignal signal) throws FileNotFoundException {
        return openFileDescriptor(uri, mode, signal);
    }

    public final @Nullable ParcelFileDescriptor openFileDescriptor(@NonNull Uri uri, @NonNull String mode)
            throws FileNotFoundException {
        return openFileDescriptor(uri, mode, null);
    }

    public final @Nullable ParcelFileDescriptor openFileDescriptor(
            @NonNull Uri uri, @NonNull String mode, @Nullable CancellationSignal cancellationSignal)
            throws FileNotFoundException {
        AssetFileDescriptor file = openAssetFileDescriptor(uri, mode, cancellationSignal);
        if (file == null || file.getDeclaredLength() < 0) {
            return file == null ? null : file.getParcelFileDescriptor();
        }
        FileNotFoundException partial = new FileNotFoundException("Not a whole file");
        try {
            file.close();
        } catch (IOException e) {
            partial.addSuppressed(e);
        }
        throw partial;
    }

    public final @Nullable AssetFileDescriptor openAssetFile(
            @NonNull Uri uri, @NonNull String mode, @Nullable CancellationSignal signal) throws FileNotFoundException {
        return openAssetFileDescriptor(uri, mode, signal);
    }

    public final @Nullable AssetFileDescriptor openAssetFileDescriptor(@NonNull Uri uri, @NonNull String mode)
            throws FileNotFoundException {
        return openAssetFileDescriptor(uri, mode, null);
    }

    public final @Nullable AssetFileDescriptor openAssetFileDescriptor(
            @NonNull Uri uri, @NonNull String mode, @Nullable CancellationSignal cancellationSignal)
            throws FileNotFoundException {
        Objects.requireNonNull(uri, "uri");
        Objects.requireNonNull(mode, "mode");
        if (SCHEME_ANDROID_RESOURCE.equals(uri.getScheme())) {
            throw OutOfScope.member("Opening a resource with ContentResolver");
        }
        if (SCHEME_FILE.equals(uri.getScheme())) {
            ParcelFileDescriptor file =
                    ParcelFileDescriptor.open(new File(uri.getPath()), ParcelFileDescriptor.parseMode(mode));
            return new AssetFileDescriptor(file, 0, AssetFileDescriptor.UNKNOWN_LENGTH);
        }
        return mode.equals("r")
                ? openTypedAssetFile(uri, "*/*", null, cancellationSignal)
                : open(uri, client -> client.openAssetFile(uri, mode, cancellationSignal));
    }

    public final @Nullable AssetFileDescriptor openTypedAssetFileDescriptor(
            @NonNull Uri uri, @NonNull String mimeType, @Nullable Bundle opts) throws FileNotFoundException {
        return openTypedAssetFile(uri, mimeType, opts, null);
    }

    public final @Nullable AssetFileDescriptor openTypedAssetFileDescriptor(
            @NonNull Uri uri,
            @NonNull String mimeType,
            @Nullable Bundle opts,
            @Nullable CancellationSignal cancellationSignal)
            throws FileNotFoundException {
        return openTypedAssetFile(uri, mimeType, opts, cancellationSignal);
    }

    public final @Nullable AssetFileDescriptor openTypedAssetFile(
            @NonNull Uri uri,
            @NonNull String mimeTypeFilter,
            @Nullable Bundle opts,
            @Nullable CancellationSignal signal)
            throws FileNotFoundException {
        return open(uri, client -> client.openTypedAssetFile(uri, mimeTypeFilter, opts, signal));
    }

    /** As on Android, the provider may die during the first try without harm to this process. */
    private AssetFileDescriptor open(Uri uri, AssetRequest request) throws FileNotFoundException {
        try {
            try {
                return tryToOpen(uri, request, false);
            } catch (DeadObjectException e) {
                return tryToOpen(uri, request, true);
            }
        } catch (RemoteException e) {
            throw new FileNotFoundException("Failed opening content provider: " + uri);
        }
    }

    private AssetFileDescriptor tryToOpen(Uri uri, AssetRequest request, boolean stable)
            throws RemoteException, FileNotFoundException {
        try (ContentProviderClient client = acquire(uri, stable)) {
            if (client == null) {
                throw new FileNotFoundException("No content provider: " + uri);
            }
            AssetFileDescriptor file = request.send(client);
            return file == null
                    ? null
                    : new AssetFileDescriptor(
                            new HoldingDescriptor(file.getParcelFileDescriptor(), acquire(uri, true)),
                            file.getStartOffset(),
                            file.getDeclaredLength(),
                            file.getExtras());
        }
    }

    public final @Nullable Cursor query(
            @NonNull Uri uri,
            String @Nullable [] projection,
            @Nullable String selection,
            String @Nullable [] selectionArgs,
            @Nullable String sortOrder) {
        throw OutOfScope.member("ContentResolver.query");
    }

    public final @Nullable Cursor query(
            @NonNull Uri uri,
            String @Nullable [] projection,
            @Nullable String selection,
            String @Nullable [] selectionArgs,
            @Nullable String sortOrder,
            @Nullable CancellationSignal cancellationSignal) {
        throw OutOfScope.member("ContentResolver.query");
    }

    public final @Nullable Cursor query(
            @NonNull Uri uri,
            String @Nullable [] projection,
            @Nullable Bundle queryArgs,
            @Nullable CancellationSignal cancellationSignal) {
        throw OutOfScope.member("ContentResolver.query");
    }

    public final @Nullable Uri insert(@NonNull Uri url, @Nullable ContentValues values) {
        throw OutOfScope.member("ContentResolver.insert");
    }

    public final @Nullable Uri insert(@NonNull Uri url, @Nullable ContentValues values, @Nullable Bundle extras) {
        throw OutOfScope.member("ContentResolver.insert");
    }

    public final int bulkInsert(@NonNull Uri url, ContentValues @NonNull [] values) {
        throw OutOfScope.member("ContentResolver.bulkInsert");
    }

    public final int delete(@NonNull Uri url, @Nullable String selection, String @Nullable [] selectionArgs) {
        throw OutOfScope.member("ContentResolver.delete");
    }

    public final int delete(@NonNull Uri url, @Nullable Bundle extras) {
        throw OutOfScope.member("ContentResolver.delete");
    }

    public final int update(
            @NonNull Uri url,
            @Nullable ContentValues values,
            @Nullable String selection,
            String @Nullable [] selectionArgs) {
        throw OutOfScope.member("ContentResolver.update");
    }

    public final int update(@NonNull Uri url, @Nullable ContentValues values, @Nullable Bundle extras) {
        throw OutOfScope.member("ContentResolver.update");
    }

    public final @Nullable Uri canonicalize(@NonNull Uri url) {
        throw OutOfScope.member("ContentResolver.canonicalize");
    }

    public final @Nullable Uri uncanonicalize(@NonNull Uri url) {
        throw OutOfScope.member("ContentResolver.uncanonicalize");
    }

    public ContentProviderResult @NonNull [] applyBatch(
            @NonNull String authority, @NonNull ArrayList<ContentProviderOperation> operations)
            throws RemoteException, OperationApplicationException {
        throw OutOfScope.member("ContentResolver.applyBatch");
    }

    public final boolean refresh(
            @NonNull Uri url, @Nullable Bundle extras, @Nullable CancellationSignal cancellationSignal) {
        throw OutOfScope.member("ContentResolver.refresh");
    }

    public final void registerContentObserver(
            @NonNull Uri uri, boolean notifyForDescendants, @NonNull ContentObserver observer) {
        throw OutOfScope.member("ContentResolver.registerContentObserver");
    }

    public final void unregisterContentObserver(@NonNull ContentObserver observer) {
        throw OutOfScope.member("ContentResolver.unregisterContentObserver");
    }

    public void notifyChange(@NonNull Uri uri, @Nullable ContentObserver observer) {
        throw OutOfScope.member("ContentResolver.notifyChange");
    }

    @Deprecated
    public void notifyChange(@NonNull Uri uri, @Nullable ContentObserver observer, boolean syncToNetwork) {
        throw OutOfScope.member("ContentResolver.notifyChange");
    }

    public void notifyChange(@NonNull Uri uri, @Nullable ContentObserver observer, int flags) {
        throw OutOfScope.member("ContentResolver.notifyChange");
    }

    public void notifyChange(@NonNull Collection<Uri> uris, @Nullable ContentObserver observer, int flags) {
        throw OutOfScope.member("ContentResolver.notifyChange");
    }

    public void takePersistableUriPermission(@NonNull Uri uri, int modeFlags) {
        throw OutOfScope.member("ContentResolver.takePersistableUriPermission");
    }

    public void releasePersistableUriPermission(@NonNull Uri uri, int modeFlags) {
        throw OutOfScope.member("ContentResolver.releasePersistableUriPermission");
    }
}
