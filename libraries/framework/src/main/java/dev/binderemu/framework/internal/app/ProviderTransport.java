package dev.binderemu.framework.internal.app;

import android.content.AttributionSource;
import android.content.ContentProvider;
import android.content.pm.PathPermission;
import android.content.pm.ProviderInfo;
import android.content.res.AssetFileDescriptor;
import android.net.Uri;
import android.os.Binder;
import android.os.Bundle;
import android.os.CancellationSignal;
import android.os.ICancellationSignal;
import android.os.OperationCanceledException;
import android.os.ParcelFileDescriptor;
import android.os.Process;
import android.os.ServiceSpecificException;
import dev.binderemu.framework.internal.IContentProvider;
import java.io.FileNotFoundException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A provider's binder. It checks each request's authority and permissions, and tells the provider who is calling. */
@SuppressWarnings("NullAway") // The code that AIDL generates does not mark its nullable results.
final class ProviderTransport extends IContentProvider.Stub {
    final ContentProvider provider;
    private final LoadedApp app;
    private final ProviderInfo info;

    private interface ProviderWork<T extends @Nullable Object> {
        T run() throws FileNotFoundException;
    }

    ProviderTransport(LoadedApp app, ContentProvider provider, ProviderInfo info) {
        this.app = app;
        this.provider = provider;
        this.info = info;
    }

    /** As on Android, no permission is checked here: whoever could get this binder may call. */
    @Override
    public @Nullable Bundle call(
            AttributionSource caller, String authority, String method, @Nullable String arg, @Nullable Bundle extras) {
        requireOwn(authority);
        return serve(caller, () -> provider.call(authority, method, arg, extras));
    }

    @Override
    public @Nullable String getType(AttributionSource caller, Uri given) {
        Uri uri = normalized(given);
        return serve(caller, () -> {
            if (denial(uri, false).isEmpty()) {
                return provider.getType(uri);
            }
            ContentProvider.CallingIdentity identity = provider.clearCallingIdentity();
            try {
                return provider.getTypeAnonymous(uri);
            } finally {
                provider.restoreCallingIdentity(identity);
            }
        });
    }

    @Override
    public String @Nullable [] getStreamTypes(AttributionSource caller, Uri uri, String filter) {
        return serve(caller, () -> provider.getStreamTypes(normalized(uri), filter));
    }

    @Override
    public @Nullable ParcelFileDescriptor openFile(
            AttributionSource caller, Uri uri, String mode, @Nullable ICancellationSignal signal) {
        return serve(
                caller, () -> provider.openFile(permitted(uri, mode), mode, CancellationSignal.fromTransport(signal)));
    }

    @Override
    public @Nullable AssetFileDescriptor openAssetFile(
            AttributionSource caller, Uri uri, String mode, @Nullable ICancellationSignal signal) {
        return serve(
                caller,
                () -> provider.openAssetFile(permitted(uri, mode), mode, CancellationSignal.fromTransport(signal)));
    }

    @Override
    public @Nullable AssetFileDescriptor openTypedAssetFile(
            AttributionSource caller,
            Uri uri,
            String filter,
            @Nullable Bundle options,
            @Nullable ICancellationSignal signal) {
        return serve(
                caller,
                () -> provider.openTypedAssetFile(
                        permitted(uri, "r"), filter, options, CancellationSignal.fromTransport(signal)));
    }

    @Override
    public ICancellationSignal createCancellationSignal() {
        return CancellationSignal.createTransport();
    }

    private <T extends @Nullable Object> T serve(AttributionSource caller, ProviderWork<T> work) {
        return app.onOwnThread(() -> {
            AttributionSource outer = provider.setCallingAttributionSource(caller);
            try {
                return work.run();
            } catch (FileNotFoundException e) {
                throw new ServiceSpecificException(FILE_NOT_FOUND, e.getMessage());
            } catch (OperationCanceledException e) {
                throw new ServiceSpecificException(CANCELED, e.getMessage());
            } finally {
                provider.setCallingAttributionSource(outer);
            }
        });
    }

    private void requireOwn(@Nullable String authority) {
        if (!Arrays.asList(info.authority.split(";")).contains(authority)) {
            throw new SecurityException(
                    "The authority " + authority + " does not match the one of the contentProvider: " + info.authority);
        }
    }

    /** Doubled slashes would get past a path's permission. */
    private Uri normalized(Uri uri) {
        requireOwn(uri.getAuthority());
        String path = uri.getEncodedPath();
        return path == null || !path.contains("//")
                ? uri
                : uri.buildUpon().encodedPath(path.replaceAll("/{2,}", "/")).build();
    }

    private Uri permitted(Uri given, String mode) {
        Uri uri = normalized(given);
        boolean write = mode.contains("w");
        Optional<String> denial = denial(uri, write);
        if (denial.isPresent()) {
            throw new SecurityException("Permission Denial: " + (write ? "writing " : "reading ")
                    + provider.getClass().getName() + " uri " + uri + " from pid=" + Binder.getCallingPid() + ", uid="
                    + Binder.getCallingUid() + " requires " + denial.get() + ", or grantUriPermission()");
        }
        return uri;
    }

    /** What the caller lacks. Any one of the permissions that cover the path is enough. */
    private Optional<String> denial(Uri uri, boolean write) {
        int uid = Binder.getCallingUid();
        if (uid == app.process().uid()) {
            return Optional.empty();
        }
        if (!info.exported) {
            return uid == Process.ROOT_UID || uid == Process.SYSTEM_UID
                    ? Optional.empty()
                    : Optional.of("the provider be exported");
        }
        List<String> covering = new ArrayList<>();
        Stream.ofNullable(write ? provider.getWritePermission() : provider.getReadPermission())
                .forEach(covering::add);
        PathPermission[] paths = provider.getPathPermissions();
        for (PathPermission path : paths == null ? new PathPermission[0] : paths) {
            String permission = write ? path.getWritePermission() : path.getReadPermission();
            if (permission != null && path.match(uri.getPath())) {
                covering.add(permission);
            }
        }
        boolean held = covering.stream()
                .anyMatch(permission -> SystemCall.get(() -> app.manager().hasPermission(permission, uid)));
        return held ? Optional.empty() : covering.stream().reduce((first, last) -> last);
    }
}
