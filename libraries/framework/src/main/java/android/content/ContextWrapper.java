package android.content;

import android.content.pm.ApplicationInfo;
import android.content.pm.PackageManager;
import android.content.res.AssetManager;
import android.content.res.Configuration;
import android.content.res.Resources;
import android.database.DatabaseErrorHandler;
import android.database.sqlite.SQLiteDatabase;
import android.graphics.Bitmap;
import android.graphics.drawable.Drawable;
import android.net.Uri;
import android.os.Bundle;
import android.os.Handler;
import android.os.Looper;
import android.os.UserHandle;
import android.view.Display;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.IntConsumer;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** A context that passes every call on to another one. */
public class ContextWrapper extends Context {
    // The field has Android's name, for code that reaches it by reflection.
    private Context mBase;

    public ContextWrapper(Context base) {
        mBase = base;
    }

    protected void attachBaseContext(Context base) {
        if (mBase != null) {
            throw new IllegalStateException("Base context already set");
        }
        mBase = base;
    }

    public Context getBaseContext() {
        return mBase;
    }

    @Override
    public AssetManager getAssets() {
        return mBase.getAssets();
    }

    @Override
    public Resources getResources() {
        return mBase.getResources();
    }

    @Override
    public PackageManager getPackageManager() {
        return mBase.getPackageManager();
    }

    @Override
    public ContentResolver getContentResolver() {
        return mBase.getContentResolver();
    }

    @Override
    public Looper getMainLooper() {
        return mBase.getMainLooper();
    }

    @Override
    public Executor getMainExecutor() {
        return mBase.getMainExecutor();
    }

    @Override
    public Context getApplicationContext() {
        return mBase.getApplicationContext();
    }

    @Override
    public void registerComponentCallbacks(ComponentCallbacks callback) {
        mBase.registerComponentCallbacks(callback);
    }

    @Override
    public void unregisterComponentCallbacks(ComponentCallbacks callback) {
        mBase.unregisterComponentCallbacks(callback);
    }

    @Override
    public void setTheme(int resid) {
        mBase.setTheme(resid);
    }

    @Override
    public Resources.Theme getTheme() {
        return mBase.getTheme();
    }

    @Override
    public ClassLoader getClassLoader() {
        return mBase.getClassLoader();
    }

    @Override
    public String getPackageName() {
        return mBase.getPackageName();
    }

    @Override
    public @NonNull String getOpPackageName() {
        return mBase.getOpPackageName();
    }

    @Override
    public @Nullable String getAttributionTag() {
        return mBase.getAttributionTag();
    }

    @Override
    public @NonNull AttributionSource getAttributionSource() {
        return mBase.getAttributionSource();
    }

    @Override
    public @Nullable ContextParams getParams() {
        return mBase.getParams();
    }

    @Override
    public ApplicationInfo getApplicationInfo() {
        return mBase.getApplicationInfo();
    }

    @Override
    public String getPackageResourcePath() {
        return mBase.getPackageResourcePath();
    }

    @Override
    public String getPackageCodePath() {
        return mBase.getPackageCodePath();
    }

    @Override
    public SharedPreferences getSharedPreferences(String name, int mode) {
        return mBase.getSharedPreferences(name, mode);
    }

    @Override
    public boolean moveSharedPreferencesFrom(Context sourceContext, String name) {
        return mBase.moveSharedPreferencesFrom(sourceContext, name);
    }

    @Override
    public boolean deleteSharedPreferences(String name) {
        return mBase.deleteSharedPreferences(name);
    }

    @Override
    public FileInputStream openFileInput(String name) throws FileNotFoundException {
        return mBase.openFileInput(name);
    }

    @Override
    public FileOutputStream openFileOutput(String name, int mode) throws FileNotFoundException {
        return mBase.openFileOutput(name, mode);
    }

    @Override
    public boolean deleteFile(String name) {
        return mBase.deleteFile(name);
    }

    @Override
    public File getFileStreamPath(String name) {
        return mBase.getFileStreamPath(name);
    }

    @Override
    public File getDataDir() {
        return mBase.getDataDir();
    }

    @Override
    public File getFilesDir() {
        return mBase.getFilesDir();
    }

    @Override
    public File getNoBackupFilesDir() {
        return mBase.getNoBackupFilesDir();
    }

    @Override
    public @Nullable File getExternalFilesDir(@Nullable String type) {
        return mBase.getExternalFilesDir(type);
    }

    @Override
    public File[] getExternalFilesDirs(String type) {
        return mBase.getExternalFilesDirs(type);
    }

    @Override
    public File getObbDir() {
        return mBase.getObbDir();
    }

    @Override
    public File[] getObbDirs() {
        return mBase.getObbDirs();
    }

    @Override
    public File getCacheDir() {
        return mBase.getCacheDir();
    }

    @Override
    public File getCodeCacheDir() {
        return mBase.getCodeCacheDir();
    }

    @Override
    public @Nullable File getExternalCacheDir() {
        return mBase.getExternalCacheDir();
    }

    @Override
    public File[] getExternalCacheDirs() {
        return mBase.getExternalCacheDirs();
    }

    @Deprecated
    @Override
    public File[] getExternalMediaDirs() {
        return mBase.getExternalMediaDirs();
    }

    @Override
    public String[] fileList() {
        return mBase.fileList();
    }

    @Override
    public File getDir(String name, int mode) {
        return mBase.getDir(name, mode);
    }

    @Override
    public SQLiteDatabase openOrCreateDatabase(String name, int mode, SQLiteDatabase.CursorFactory factory) {
        return mBase.openOrCreateDatabase(name, mode, factory);
    }

    @Override
    public SQLiteDatabase openOrCreateDatabase(
            String name, int mode, SQLiteDatabase.CursorFactory factory, @Nullable DatabaseErrorHandler errorHandler) {
        return mBase.openOrCreateDatabase(name, mode, factory, errorHandler);
    }

    @Override
    public boolean moveDatabaseFrom(Context sourceContext, String name) {
        return mBase.moveDatabaseFrom(sourceContext, name);
    }

    @Override
    public boolean deleteDatabase(String name) {
        return mBase.deleteDatabase(name);
    }

    @Override
    public File getDatabasePath(String name) {
        return mBase.getDatabasePath(name);
    }

    @Override
    public String[] databaseList() {
        return mBase.databaseList();
    }

    @Deprecated
    @Override
    public Drawable getWallpaper() {
        return mBase.getWallpaper();
    }

    @Deprecated
    @Override
    public Drawable peekWallpaper() {
        return mBase.peekWallpaper();
    }

    @Deprecated
    @Override
    public int getWallpaperDesiredMinimumWidth() {
        return mBase.getWallpaperDesiredMinimumWidth();
    }

    @Deprecated
    @Override
    public int getWallpaperDesiredMinimumHeight() {
        return mBase.getWallpaperDesiredMinimumHeight();
    }

    @Deprecated
    @Override
    public void setWallpaper(Bitmap bitmap) throws IOException {
        mBase.setWallpaper(bitmap);
    }

    @Deprecated
    @Override
    public void setWallpaper(InputStream data) throws IOException {
        mBase.setWallpaper(data);
    }

    @Deprecated
    @Override
    public void clearWallpaper() throws IOException {
        mBase.clearWallpaper();
    }

    @Override
    public void startActivity(Intent intent) {
        mBase.startActivity(intent);
    }

    @Override
    public void startActivity(Intent intent, @Nullable Bundle options) {
        mBase.startActivity(intent, options);
    }

    @Override
    public void startActivities(Intent[] intents) {
        mBase.startActivities(intents);
    }

    @Override
    public void startActivities(Intent[] intents, @Nullable Bundle options) {
        mBase.startActivities(intents, options);
    }

    @Override
    public void startIntentSender(
            IntentSender intent, @Nullable Intent fillInIntent, int flagsMask, int flagsValues, int extraFlags)
            throws IntentSender.SendIntentException {
        mBase.startIntentSender(intent, fillInIntent, flagsMask, flagsValues, extraFlags);
    }

    @Override
    public void startIntentSender(
            IntentSender intent,
            @Nullable Intent fillInIntent,
            int flagsMask,
            int flagsValues,
            int extraFlags,
            @Nullable Bundle options)
            throws IntentSender.SendIntentException {
        mBase.startIntentSender(intent, fillInIntent, flagsMask, flagsValues, extraFlags, options);
    }

    @Override
    public void sendBroadcast(Intent intent) {
        mBase.sendBroadcast(intent);
    }

    @Override
    public void sendBroadcast(Intent intent, @Nullable String receiverPermission) {
        mBase.sendBroadcast(intent, receiverPermission);
    }

    @Override
    public void sendBroadcastWithMultiplePermissions(@NonNull Intent intent, String @NonNull [] receiverPermissions) {
        mBase.sendBroadcastWithMultiplePermissions(intent, receiverPermissions);
    }

    @Override
    public void sendBroadcast(@NonNull Intent intent, @Nullable String receiverPermission, @Nullable Bundle options) {
        mBase.sendBroadcast(intent, receiverPermission, options);
    }

    @Override
    public void sendOrderedBroadcast(Intent intent, @Nullable String receiverPermission) {
        mBase.sendOrderedBroadcast(intent, receiverPermission);
    }

    @Override
    public void sendOrderedBroadcast(
            @NonNull Intent intent, @Nullable String receiverPermission, @Nullable Bundle options) {
        mBase.sendOrderedBroadcast(intent, receiverPermission, options);
    }

    @Override
    public void sendOrderedBroadcast(
            Intent intent,
            @Nullable String receiverPermission,
            @Nullable BroadcastReceiver resultReceiver,
            @Nullable Handler scheduler,
            int initialCode,
            @Nullable String initialData,
            @Nullable Bundle initialExtras) {
        mBase.sendOrderedBroadcast(
                intent, receiverPermission, resultReceiver, scheduler, initialCode, initialData, initialExtras);
    }

    @Override
    public void sendOrderedBroadcast(
            @NonNull Intent intent,
            @Nullable String receiverPermission,
            @Nullable Bundle options,
            @Nullable BroadcastReceiver resultReceiver,
            @Nullable Handler scheduler,
            int initialCode,
            @Nullable String initialData,
            @Nullable Bundle initialExtras) {
        mBase.sendOrderedBroadcast(
                intent,
                receiverPermission,
                options,
                resultReceiver,
                scheduler,
                initialCode,
                initialData,
                initialExtras);
    }

    /** The SDK declares this one here and not in Context. The options are not passed on. */
    public void sendOrderedBroadcast(
            @NonNull Intent intent,
            int initialCode,
            @Nullable String receiverPermission,
            @Nullable String receiverAppOp,
            @Nullable BroadcastReceiver resultReceiver,
            @Nullable Handler scheduler,
            @Nullable String initialData,
            @Nullable Bundle initialExtras,
            @Nullable Bundle options) {
        mBase.sendOrderedBroadcast(
                intent,
                receiverPermission,
                receiverAppOp,
                resultReceiver,
                scheduler,
                initialCode,
                initialData,
                initialExtras);
    }

    @Override
    public void sendBroadcastAsUser(Intent intent, UserHandle user) {
        mBase.sendBroadcastAsUser(intent, user);
    }

    @Override
    public void sendBroadcastAsUser(Intent intent, UserHandle user, String receiverPermission) {
        mBase.sendBroadcastAsUser(intent, user, receiverPermission);
    }

    @Override
    public void sendOrderedBroadcastAsUser(
            Intent intent,
            UserHandle user,
            @Nullable String receiverPermission,
            @Nullable BroadcastReceiver resultReceiver,
            @Nullable Handler scheduler,
            int initialCode,
            @Nullable String initialData,
            @Nullable Bundle initialExtras) {
        mBase.sendOrderedBroadcastAsUser(
                intent, user, receiverPermission, resultReceiver, scheduler, initialCode, initialData, initialExtras);
    }

    @Override
    public void sendOrderedBroadcast(
            @NonNull Intent intent,
            @Nullable String receiverPermission,
            @Nullable String receiverAppOp,
            @Nullable BroadcastReceiver resultReceiver,
            @Nullable Handler scheduler,
            int initialCode,
            @Nullable String initialData,
            @Nullable Bundle initialExtras) {
        mBase.sendOrderedBroadcast(
                intent,
                receiverPermission,
                receiverAppOp,
                resultReceiver,
                scheduler,
                initialCode,
                initialData,
                initialExtras);
    }

    @Deprecated
    @Override
    public void sendStickyBroadcast(Intent intent) {
        mBase.sendStickyBroadcast(intent);
    }

    @Deprecated
    @Override
    public void sendStickyBroadcast(@NonNull Intent intent, @Nullable Bundle options) {
        mBase.sendStickyBroadcast(intent, options);
    }

    @Deprecated
    @Override
    public void sendStickyOrderedBroadcast(
            Intent intent,
            @Nullable BroadcastReceiver resultReceiver,
            @Nullable Handler scheduler,
            int initialCode,
            @Nullable String initialData,
            @Nullable Bundle initialExtras) {
        mBase.sendStickyOrderedBroadcast(intent, resultReceiver, scheduler, initialCode, initialData, initialExtras);
    }

    @Deprecated
    @Override
    public void removeStickyBroadcast(Intent intent) {
        mBase.removeStickyBroadcast(intent);
    }

    @Deprecated
    @Override
    public void sendStickyBroadcastAsUser(Intent intent, UserHandle user) {
        mBase.sendStickyBroadcastAsUser(intent, user);
    }

    @Deprecated
    @Override
    public void sendStickyOrderedBroadcastAsUser(
            Intent intent,
            UserHandle user,
            @Nullable BroadcastReceiver resultReceiver,
            @Nullable Handler scheduler,
            int initialCode,
            @Nullable String initialData,
            @Nullable Bundle initialExtras) {
        mBase.sendStickyOrderedBroadcastAsUser(
                intent, user, resultReceiver, scheduler, initialCode, initialData, initialExtras);
    }

    @Deprecated
    @Override
    public void removeStickyBroadcastAsUser(Intent intent, UserHandle user) {
        mBase.removeStickyBroadcastAsUser(intent, user);
    }

    @Override
    public Intent registerReceiver(@Nullable BroadcastReceiver receiver, IntentFilter filter) {
        return mBase.registerReceiver(receiver, filter);
    }

    @Override
    public Intent registerReceiver(@Nullable BroadcastReceiver receiver, IntentFilter filter, int flags) {
        return mBase.registerReceiver(receiver, filter, flags);
    }

    @Override
    public Intent registerReceiver(
            @Nullable BroadcastReceiver receiver,
            IntentFilter filter,
            @Nullable String broadcastPermission,
            @Nullable Handler scheduler) {
        return mBase.registerReceiver(receiver, filter, broadcastPermission, scheduler);
    }

    @Override
    public Intent registerReceiver(
            @Nullable BroadcastReceiver receiver,
            IntentFilter filter,
            @Nullable String broadcastPermission,
            @Nullable Handler scheduler,
            int flags) {
        return mBase.registerReceiver(receiver, filter, broadcastPermission, scheduler, flags);
    }

    @Override
    public void unregisterReceiver(BroadcastReceiver receiver) {
        mBase.unregisterReceiver(receiver);
    }

    @Override
    public @Nullable ComponentName startService(Intent service) {
        return mBase.startService(service);
    }

    @Override
    public @Nullable ComponentName startForegroundService(Intent service) {
        return mBase.startForegroundService(service);
    }

    @Override
    public boolean stopService(Intent service) {
        return mBase.stopService(service);
    }

    @Override
    public boolean bindService(Intent service, ServiceConnection conn, int flags) {
        return mBase.bindService(service, conn, flags);
    }

    @Override
    public boolean bindService(
            @NonNull Intent service, @NonNull ServiceConnection conn, @NonNull BindServiceFlags flags) {
        return mBase.bindService(service, conn, flags);
    }

    @Override
    public boolean bindService(Intent service, int flags, Executor executor, ServiceConnection conn) {
        return mBase.bindService(service, flags, executor, conn);
    }

    @Override
    public boolean bindService(
            @NonNull Intent service,
            @NonNull BindServiceFlags flags,
            @NonNull Executor executor,
            @NonNull ServiceConnection conn) {
        return mBase.bindService(service, flags, executor, conn);
    }

    @Override
    public boolean bindIsolatedService(
            Intent service, int flags, String instanceName, Executor executor, ServiceConnection conn) {
        return mBase.bindIsolatedService(service, flags, instanceName, executor, conn);
    }

    @Override
    public boolean bindIsolatedService(
            @NonNull Intent service,
            @NonNull BindServiceFlags flags,
            @NonNull String instanceName,
            @NonNull Executor executor,
            @NonNull ServiceConnection conn) {
        return mBase.bindIsolatedService(service, flags, instanceName, executor, conn);
    }

    @Override
    public boolean bindServiceAsUser(
            @NonNull Intent service, @NonNull ServiceConnection conn, int flags, @NonNull UserHandle user) {
        return mBase.bindServiceAsUser(service, conn, flags, user);
    }

    @Override
    public boolean bindServiceAsUser(
            @NonNull Intent service,
            @NonNull ServiceConnection conn,
            @NonNull BindServiceFlags flags,
            @NonNull UserHandle user) {
        return mBase.bindServiceAsUser(service, conn, flags, user);
    }

    @Override
    public void updateServiceGroup(ServiceConnection conn, int group, int importance) {
        mBase.updateServiceGroup(conn, group, importance);
    }

    @Override
    public void unbindService(ServiceConnection conn) {
        mBase.unbindService(conn);
    }

    @Override
    public boolean startInstrumentation(
            ComponentName className, @Nullable String profileFile, @Nullable Bundle arguments) {
        return mBase.startInstrumentation(className, profileFile, arguments);
    }

    @Override
    public @Nullable Object getSystemService(String name) {
        return mBase.getSystemService(name);
    }

    @Override
    public String getSystemServiceName(Class<?> serviceClass) {
        return mBase.getSystemServiceName(serviceClass);
    }

    @Override
    public int checkPermission(String permission, int pid, int uid) {
        return mBase.checkPermission(permission, pid, uid);
    }

    @Override
    public int checkCallingPermission(String permission) {
        return mBase.checkCallingPermission(permission);
    }

    @Override
    public int checkCallingOrSelfPermission(String permission) {
        return mBase.checkCallingOrSelfPermission(permission);
    }

    @Override
    public int checkSelfPermission(String permission) {
        return mBase.checkSelfPermission(permission);
    }

    @Override
    public void enforcePermission(String permission, int pid, int uid, @Nullable String message) {
        mBase.enforcePermission(permission, pid, uid, message);
    }

    @Override
    public void enforceCallingPermission(String permission, @Nullable String message) {
        mBase.enforceCallingPermission(permission, message);
    }

    @Override
    public void enforceCallingOrSelfPermission(String permission, @Nullable String message) {
        mBase.enforceCallingOrSelfPermission(permission, message);
    }

    @Override
    public void grantUriPermission(String toPackage, Uri uri, int modeFlags) {
        mBase.grantUriPermission(toPackage, uri, modeFlags);
    }

    @Override
    public void revokeUriPermission(Uri uri, int modeFlags) {
        mBase.revokeUriPermission(uri, modeFlags);
    }

    @Override
    public void revokeUriPermission(String toPackage, Uri uri, int modeFlags) {
        mBase.revokeUriPermission(toPackage, uri, modeFlags);
    }

    @Override
    public int checkUriPermission(Uri uri, int pid, int uid, int modeFlags) {
        return mBase.checkUriPermission(uri, pid, uid, modeFlags);
    }

    @Override
    public int @NonNull [] checkUriPermissions(@NonNull List<Uri> uris, int pid, int uid, int modeFlags) {
        return mBase.checkUriPermissions(uris, pid, uid, modeFlags);
    }

    @Override
    public int checkCallingUriPermission(Uri uri, int modeFlags) {
        return mBase.checkCallingUriPermission(uri, modeFlags);
    }

    @Override
    public int @NonNull [] checkCallingUriPermissions(@NonNull List<Uri> uris, int modeFlags) {
        return mBase.checkCallingUriPermissions(uris, modeFlags);
    }

    @Override
    public int checkCallingOrSelfUriPermission(Uri uri, int modeFlags) {
        return mBase.checkCallingOrSelfUriPermission(uri, modeFlags);
    }

    @Override
    public int @NonNull [] checkCallingOrSelfUriPermissions(@NonNull List<Uri> uris, int modeFlags) {
        return mBase.checkCallingOrSelfUriPermissions(uris, modeFlags);
    }

    @Override
    public int checkUriPermission(
            @Nullable Uri uri,
            @Nullable String readPermission,
            @Nullable String writePermission,
            int pid,
            int uid,
            int modeFlags) {
        return mBase.checkUriPermission(uri, readPermission, writePermission, pid, uid, modeFlags);
    }

    @Override
    public void enforceUriPermission(Uri uri, int pid, int uid, int modeFlags, String message) {
        mBase.enforceUriPermission(uri, pid, uid, modeFlags, message);
    }

    @Override
    public void enforceCallingUriPermission(Uri uri, int modeFlags, String message) {
        mBase.enforceCallingUriPermission(uri, modeFlags, message);
    }

    @Override
    public void enforceCallingOrSelfUriPermission(Uri uri, int modeFlags, String message) {
        mBase.enforceCallingOrSelfUriPermission(uri, modeFlags, message);
    }

    @Override
    public void enforceUriPermission(
            @Nullable Uri uri,
            @Nullable String readPermission,
            @Nullable String writePermission,
            int pid,
            int uid,
            int modeFlags,
            @Nullable String message) {
        mBase.enforceUriPermission(uri, readPermission, writePermission, pid, uid, modeFlags, message);
    }

    @Override
    public void revokeSelfPermissionsOnKill(@NonNull Collection<String> permissions) {
        mBase.revokeSelfPermissionsOnKill(permissions);
    }

    @Override
    public Context createPackageContext(String packageName, int flags) throws PackageManager.NameNotFoundException {
        return mBase.createPackageContext(packageName, flags);
    }

    @Override
    public Context createContextForSplit(String splitName) throws PackageManager.NameNotFoundException {
        return mBase.createContextForSplit(splitName);
    }

    @Override
    public Context createConfigurationContext(Configuration overrideConfiguration) {
        return mBase.createConfigurationContext(overrideConfiguration);
    }

    @Override
    public Context createDisplayContext(Display display) {
        return mBase.createDisplayContext(display);
    }

    @Override
    public @NonNull Context createDeviceContext(int deviceId) {
        return mBase.createDeviceContext(deviceId);
    }

    @Override
    public @NonNull Context createWindowContext(int type, @Nullable Bundle options) {
        return mBase.createWindowContext(type, options);
    }

    @Override
    public @NonNull Context createWindowContext(@NonNull Display display, int type, @Nullable Bundle options) {
        return mBase.createWindowContext(display, type, options);
    }

    @Override
    public @NonNull Context createContext(@NonNull ContextParams contextParams) {
        return mBase.createContext(contextParams);
    }

    @Override
    public @NonNull Context createAttributionContext(@Nullable String attributionTag) {
        return mBase.createAttributionContext(attributionTag);
    }

    @Override
    public Context createDeviceProtectedStorageContext() {
        return mBase.createDeviceProtectedStorageContext();
    }

    @Override
    public @Nullable Display getDisplay() {
        return mBase.getDisplay();
    }

    @Override
    public int getDeviceId() {
        return mBase.getDeviceId();
    }

    @Override
    public void registerDeviceIdChangeListener(@NonNull Executor executor, @NonNull IntConsumer listener) {
        mBase.registerDeviceIdChangeListener(executor, listener);
    }

    @Override
    public void unregisterDeviceIdChangeListener(@NonNull IntConsumer listener) {
        mBase.unregisterDeviceIdChangeListener(listener);
    }

    @Override
    public boolean isRestricted() {
        return mBase.isRestricted();
    }

    @Override
    public boolean isDeviceProtectedStorage() {
        return mBase.isDeviceProtectedStorage();
    }

    @Override
    public boolean isUiContext() {
        return mBase.isUiContext();
    }
}
