package android.content;

import android.content.pm.ApplicationInfo;
import android.content.pm.PackageManager;
import android.content.res.AssetManager;
import android.content.res.ColorStateList;
import android.content.res.Configuration;
import android.content.res.Resources;
import android.content.res.TypedArray;
import android.database.DatabaseErrorHandler;
import android.database.sqlite.SQLiteDatabase;
import android.graphics.Bitmap;
import android.graphics.drawable.Drawable;
import android.net.Uri;
import android.os.Bundle;
import android.os.Handler;
import android.os.Looper;
import android.os.UserHandle;
import android.util.AttributeSet;
import android.view.Display;
import dev.binderemu.framework.internal.OutOfScope;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.IntConsumer;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** An app's way to the system and to other apps. It has the whole of the SDK's API, so that any subclass links. */
public abstract class Context {
    public static final int DEVICE_ID_DEFAULT = 0;
    public static final int DEVICE_ID_INVALID = -1;
    public static final int MODE_PRIVATE = 0;

    @Deprecated
    public static final int MODE_WORLD_READABLE = 1;

    @Deprecated
    public static final int MODE_WORLD_WRITEABLE = 2;

    public static final int MODE_APPEND = 32768;

    @Deprecated
    public static final int MODE_MULTI_PROCESS = 4;

    public static final int MODE_ENABLE_WRITE_AHEAD_LOGGING = 8;
    public static final int MODE_NO_LOCALIZED_COLLATORS = 16;
    public static final int BIND_AUTO_CREATE = 1;
    public static final int BIND_DEBUG_UNBIND = 2;
    public static final int BIND_NOT_FOREGROUND = 4;
    public static final int BIND_ABOVE_CLIENT = 8;
    public static final int BIND_ALLOW_OOM_MANAGEMENT = 16;
    public static final int BIND_WAIVE_PRIORITY = 32;
    public static final int BIND_IMPORTANT = 64;
    public static final int BIND_ADJUST_WITH_ACTIVITY = 128;
    public static final int BIND_NOT_PERCEPTIBLE = 256;
    public static final int BIND_ALLOW_ACTIVITY_STARTS = 512;
    public static final int BIND_INCLUDE_CAPABILITIES = 4096;
    public static final int BIND_SHARED_ISOLATED_PROCESS = 8192;
    public static final int BIND_EXTERNAL_SERVICE = -2147483648;
    public static final long BIND_EXTERNAL_SERVICE_LONG = 0x4000000000000000L;
    public static final int RECEIVER_VISIBLE_TO_INSTANT_APPS = 1;
    public static final int RECEIVER_EXPORTED = 2;
    public static final int RECEIVER_NOT_EXPORTED = 4;
    public static final String POWER_SERVICE = "power";
    public static final String WINDOW_SERVICE = "window";
    public static final String LAYOUT_INFLATER_SERVICE = "layout_inflater";
    public static final String ACCOUNT_SERVICE = "account";
    public static final String ACTIVITY_SERVICE = "activity";
    public static final String ALARM_SERVICE = "alarm";
    public static final String NOTIFICATION_SERVICE = "notification";
    public static final String ACCESSIBILITY_SERVICE = "accessibility";
    public static final String CAPTIONING_SERVICE = "captioning";
    public static final String KEYGUARD_SERVICE = "keyguard";
    public static final String LOCATION_SERVICE = "location";
    public static final String SEARCH_SERVICE = "search";
    public static final String SENSOR_SERVICE = "sensor";
    public static final String STORAGE_SERVICE = "storage";
    public static final String STORAGE_STATS_SERVICE = "storagestats";
    public static final String WALLPAPER_SERVICE = "wallpaper";
    public static final String VIBRATOR_MANAGER_SERVICE = "vibrator_manager";

    @Deprecated
    public static final String VIBRATOR_SERVICE = "vibrator";

    public static final String STATUS_BAR_SERVICE = "statusbar";
    public static final String CONNECTIVITY_SERVICE = "connectivity";
    public static final String IPSEC_SERVICE = "ipsec";
    public static final String VPN_MANAGEMENT_SERVICE = "vpn_management";
    public static final String CONNECTIVITY_DIAGNOSTICS_SERVICE = "connectivity_diagnostics";
    public static final String NETWORK_STATS_SERVICE = "netstats";
    public static final String WIFI_SERVICE = "wifi";
    public static final String WIFI_P2P_SERVICE = "wifip2p";
    public static final String WIFI_AWARE_SERVICE = "wifiaware";
    public static final String WIFI_RTT_RANGING_SERVICE = "wifirtt";
    public static final String NSD_SERVICE = "servicediscovery";
    public static final String AUDIO_SERVICE = "audio";
    public static final String FINGERPRINT_SERVICE = "fingerprint";
    public static final String BIOMETRIC_SERVICE = "biometric";
    public static final String MEDIA_COMMUNICATION_SERVICE = "media_communication";
    public static final String MEDIA_ROUTER_SERVICE = "media_router";
    public static final String MEDIA_SESSION_SERVICE = "media_session";
    public static final String TELEPHONY_SERVICE = "phone";
    public static final String TELEPHONY_SUBSCRIPTION_SERVICE = "telephony_subscription_service";
    public static final String TELECOM_SERVICE = "telecom";
    public static final String CARRIER_CONFIG_SERVICE = "carrier_config";
    public static final String EUICC_SERVICE = "euicc";
    public static final String CLIPBOARD_SERVICE = "clipboard";
    public static final String TEXT_CLASSIFICATION_SERVICE = "textclassification";
    public static final String INPUT_METHOD_SERVICE = "input_method";
    public static final String TEXT_SERVICES_MANAGER_SERVICE = "textservices";
    public static final String APPWIDGET_SERVICE = "appwidget";
    public static final String DROPBOX_SERVICE = "dropbox";
    public static final String DEVICE_POLICY_SERVICE = "device_policy";
    public static final String UI_MODE_SERVICE = "uimode";
    public static final String DOWNLOAD_SERVICE = "download";
    public static final String BATTERY_SERVICE = "batterymanager";
    public static final String NFC_SERVICE = "nfc";
    public static final String BLUETOOTH_SERVICE = "bluetooth";
    public static final String USB_SERVICE = "usb";
    public static final String INPUT_SERVICE = "input";
    public static final String DISPLAY_SERVICE = "display";
    public static final String USER_SERVICE = "user";
    public static final String LAUNCHER_APPS_SERVICE = "launcherapps";
    public static final String RESTRICTIONS_SERVICE = "restrictions";
    public static final String APP_OPS_SERVICE = "appops";
    public static final String ROLE_SERVICE = "role";
    public static final String CAMERA_SERVICE = "camera";
    public static final String PRINT_SERVICE = "print";
    public static final String COMPANION_DEVICE_SERVICE = "companiondevice";
    public static final String VIRTUAL_DEVICE_SERVICE = "virtualdevice";
    public static final String CONSUMER_IR_SERVICE = "consumer_ir";
    public static final String TV_INTERACTIVE_APP_SERVICE = "tv_interactive_app";
    public static final String TV_INPUT_SERVICE = "tv_input";
    public static final String USAGE_STATS_SERVICE = "usagestats";
    public static final String JOB_SCHEDULER_SERVICE = "jobscheduler";
    public static final String MEDIA_PROJECTION_SERVICE = "media_projection";
    public static final String MIDI_SERVICE = "midi";
    public static final String HARDWARE_PROPERTIES_SERVICE = "hardware_properties";
    public static final String PERFORMANCE_HINT_SERVICE = "performance_hint";
    public static final String SHORTCUT_SERVICE = "shortcut";
    public static final String SYSTEM_HEALTH_SERVICE = "systemhealth";
    public static final String BUGREPORT_SERVICE = "bugreport";
    public static final String OVERLAY_SERVICE = "overlay";
    public static final String CROSS_PROFILE_APPS_SERVICE = "crossprofileapps";
    public static final String TELEPHONY_IMS_SERVICE = "telephony_ims";
    public static final String BLOB_STORE_SERVICE = "blob_store";
    public static final String APP_SEARCH_SERVICE = "app_search";
    public static final String FILE_INTEGRITY_SERVICE = "file_integrity";
    public static final String PEOPLE_SERVICE = "people";
    public static final String MEDIA_METRICS_SERVICE = "media_metrics";
    public static final String GAME_SERVICE = "game";
    public static final String DOMAIN_VERIFICATION_SERVICE = "domain_verification";
    public static final String DISPLAY_HASH_SERVICE = "display_hash";
    public static final String LOCALE_SERVICE = "locale";
    public static final String HEALTHCONNECT_SERVICE = "healthconnect";
    public static final String CREDENTIAL_SERVICE = "credential";
    public static final String DEVICE_LOCK_SERVICE = "device_lock";
    public static final String GRAMMATICAL_INFLECTION_SERVICE = "grammatical_inflection";
    public static final int CONTEXT_INCLUDE_CODE = 1;
    public static final int CONTEXT_IGNORE_SECURITY = 2;
    public static final int CONTEXT_RESTRICTED = 4;

    public static final class BindServiceFlags {
        private final long value;

        private BindServiceFlags(long value) {
            this.value = value;
        }

        public static @NonNull BindServiceFlags of(long value) {
            return new BindServiceFlags(value);
        }

        /** Hidden on Android. */
        public long getValue() {
            return value;
        }
    }

    public Context() {}

    public abstract AssetManager getAssets();

    public abstract Resources getResources();

    public abstract PackageManager getPackageManager();

    public abstract ContentResolver getContentResolver();

    public abstract Looper getMainLooper();

    public Executor getMainExecutor() {
        Handler handler = new Handler(getMainLooper());
        return task -> {
            if (!handler.post(task)) {
                throw new RejectedExecutionException(handler + " is shutting down");
            }
        };
    }

    public abstract Context getApplicationContext();

    public void registerComponentCallbacks(ComponentCallbacks callback) {
        getApplicationContext().registerComponentCallbacks(callback);
    }

    public void unregisterComponentCallbacks(ComponentCallbacks callback) {
        getApplicationContext().unregisterComponentCallbacks(callback);
    }

    public final @NonNull CharSequence getText(int resId) {
        throw OutOfScope.member("Context.getText");
    }

    public final @NonNull String getString(int resId) {
        throw OutOfScope.member("Context.getString");
    }

    public final @NonNull String getString(int resId, Object... formatArgs) {
        throw OutOfScope.member("Context.getString");
    }

    public final int getColor(int id) {
        throw OutOfScope.member("Context.getColor");
    }

    public final @Nullable Drawable getDrawable(int id) {
        throw OutOfScope.member("Context.getDrawable");
    }

    public final @NonNull ColorStateList getColorStateList(int id) {
        throw OutOfScope.member("Context.getColorStateList");
    }

    public abstract void setTheme(int resid);

    public abstract Resources.Theme getTheme();

    public final @NonNull TypedArray obtainStyledAttributes(int @NonNull [] attrs) {
        throw OutOfScope.member("Context.obtainStyledAttributes");
    }

    public final @NonNull TypedArray obtainStyledAttributes(int resid, int @NonNull [] attrs)
            throws Resources.NotFoundException {
        throw OutOfScope.member("Context.obtainStyledAttributes");
    }

    public final @NonNull TypedArray obtainStyledAttributes(@Nullable AttributeSet set, int @NonNull [] attrs) {
        throw OutOfScope.member("Context.obtainStyledAttributes");
    }

    public final @NonNull TypedArray obtainStyledAttributes(
            @Nullable AttributeSet set, int @NonNull [] attrs, int defStyleAttr, int defStyleRes) {
        throw OutOfScope.member("Context.obtainStyledAttributes");
    }

    public abstract ClassLoader getClassLoader();

    public abstract String getPackageName();

    public @NonNull String getOpPackageName() {
        return getPackageName();
    }

    public @Nullable String getAttributionTag() {
        return null;
    }

    public @NonNull AttributionSource getAttributionSource() {
        throw notOverridden("getAttributionSource");
    }

    public @Nullable ContextParams getParams() {
        return null;
    }

    public abstract ApplicationInfo getApplicationInfo();

    public abstract String getPackageResourcePath();

    public abstract String getPackageCodePath();

    public abstract SharedPreferences getSharedPreferences(String name, int mode);

    public abstract boolean moveSharedPreferencesFrom(Context sourceContext, String name);

    public abstract boolean deleteSharedPreferences(String name);

    public abstract FileInputStream openFileInput(String name) throws FileNotFoundException;

    public abstract FileOutputStream openFileOutput(String name, int mode) throws FileNotFoundException;

    public abstract boolean deleteFile(String name);

    public abstract File getFileStreamPath(String name);

    public abstract File getDataDir();

    public abstract File getFilesDir();

    public abstract File getNoBackupFilesDir();

    public abstract @Nullable File getExternalFilesDir(@Nullable String type);

    public abstract File[] getExternalFilesDirs(String type);

    public abstract File getObbDir();

    public abstract File[] getObbDirs();

    public abstract File getCacheDir();

    public abstract File getCodeCacheDir();

    public abstract @Nullable File getExternalCacheDir();

    public abstract File[] getExternalCacheDirs();

    @Deprecated
    public abstract File[] getExternalMediaDirs();

    public abstract String[] fileList();

    public abstract File getDir(String name, int mode);

    public abstract SQLiteDatabase openOrCreateDatabase(String name, int mode, SQLiteDatabase.CursorFactory factory);

    public abstract SQLiteDatabase openOrCreateDatabase(
            String name, int mode, SQLiteDatabase.CursorFactory factory, @Nullable DatabaseErrorHandler errorHandler);

    public abstract boolean moveDatabaseFrom(Context sourceContext, String name);

    public abstract boolean deleteDatabase(String name);

    public abstract File getDatabasePath(String name);

    public abstract String[] databaseList();

    @Deprecated
    public abstract Drawable getWallpaper();

    @Deprecated
    public abstract Drawable peekWallpaper();

    @Deprecated
    public abstract int getWallpaperDesiredMinimumWidth();

    @Deprecated
    public abstract int getWallpaperDesiredMinimumHeight();

    @Deprecated
    public abstract void setWallpaper(Bitmap bitmap) throws IOException;

    @Deprecated
    public abstract void setWallpaper(InputStream data) throws IOException;

    @Deprecated
    public abstract void clearWallpaper() throws IOException;

    public abstract void startActivity(Intent intent);

    public abstract void startActivity(Intent intent, @Nullable Bundle options);

    public abstract void startActivities(Intent[] intents);

    public abstract void startActivities(Intent[] intents, Bundle options);

    public abstract void startIntentSender(
            IntentSender intent, @Nullable Intent fillInIntent, int flagsMask, int flagsValues, int extraFlags)
            throws IntentSender.SendIntentException;

    public abstract void startIntentSender(
            IntentSender intent,
            @Nullable Intent fillInIntent,
            int flagsMask,
            int flagsValues,
            int extraFlags,
            @Nullable Bundle options)
            throws IntentSender.SendIntentException;

    public abstract void sendBroadcast(Intent intent);

    public abstract void sendBroadcast(Intent intent, @Nullable String receiverPermission);

    public void sendBroadcastWithMultiplePermissions(@NonNull Intent intent, String @NonNull [] receiverPermissions) {
        throw notOverridden("sendBroadcastWithMultiplePermissions");
    }

    public void sendBroadcast(@NonNull Intent intent, @Nullable String receiverPermission, @Nullable Bundle options) {
        throw notOverridden("sendBroadcast");
    }

    public abstract void sendOrderedBroadcast(Intent intent, @Nullable String receiverPermission);

    public void sendOrderedBroadcast(
            @NonNull Intent intent, @Nullable String receiverPermission, @Nullable Bundle options) {
        throw notOverridden("sendOrderedBroadcast");
    }

    public abstract void sendOrderedBroadcast(
            @NonNull Intent intent,
            @Nullable String receiverPermission,
            @Nullable BroadcastReceiver resultReceiver,
            @Nullable Handler scheduler,
            int initialCode,
            @Nullable String initialData,
            @Nullable Bundle initialExtras);

    public void sendOrderedBroadcast(
            @NonNull Intent intent,
            @Nullable String receiverPermission,
            @Nullable Bundle options,
            @Nullable BroadcastReceiver resultReceiver,
            @Nullable Handler scheduler,
            int initialCode,
            @Nullable String initialData,
            @Nullable Bundle initialExtras) {
        throw notOverridden("sendOrderedBroadcast");
    }

    public abstract void sendBroadcastAsUser(Intent intent, UserHandle user);

    public abstract void sendBroadcastAsUser(Intent intent, UserHandle user, @Nullable String receiverPermission);

    public abstract void sendOrderedBroadcastAsUser(
            Intent intent,
            UserHandle user,
            @Nullable String receiverPermission,
            BroadcastReceiver resultReceiver,
            @Nullable Handler scheduler,
            int initialCode,
            @Nullable String initialData,
            @Nullable Bundle initialExtras);

    public void sendOrderedBroadcast(
            @NonNull Intent intent,
            @Nullable String receiverPermission,
            @Nullable String receiverAppOp,
            @Nullable BroadcastReceiver resultReceiver,
            @Nullable Handler scheduler,
            int initialCode,
            @Nullable String initialData,
            @Nullable Bundle initialExtras) {
        throw notOverridden("sendOrderedBroadcast");
    }

    @Deprecated
    public abstract void sendStickyBroadcast(Intent intent);

    @Deprecated
    public void sendStickyBroadcast(@NonNull Intent intent, @Nullable Bundle options) {
        throw OutOfScope.member("Context.sendStickyBroadcast");
    }

    @Deprecated
    public abstract void sendStickyOrderedBroadcast(
            Intent intent,
            BroadcastReceiver resultReceiver,
            @Nullable Handler scheduler,
            int initialCode,
            @Nullable String initialData,
            @Nullable Bundle initialExtras);

    @Deprecated
    public abstract void removeStickyBroadcast(Intent intent);

    @Deprecated
    public abstract void sendStickyBroadcastAsUser(Intent intent, UserHandle user);

    @Deprecated
    public abstract void sendStickyOrderedBroadcastAsUser(
            Intent intent,
            UserHandle user,
            BroadcastReceiver resultReceiver,
            @Nullable Handler scheduler,
            int initialCode,
            @Nullable String initialData,
            @Nullable Bundle initialExtras);

    @Deprecated
    public abstract void removeStickyBroadcastAsUser(Intent intent, UserHandle user);

    public abstract @Nullable Intent registerReceiver(@Nullable BroadcastReceiver receiver, IntentFilter filter);

    public abstract @Nullable Intent registerReceiver(
            @Nullable BroadcastReceiver receiver, IntentFilter filter, int flags);

    public abstract @Nullable Intent registerReceiver(
            BroadcastReceiver receiver,
            IntentFilter filter,
            @Nullable String broadcastPermission,
            @Nullable Handler scheduler);

    public abstract @Nullable Intent registerReceiver(
            BroadcastReceiver receiver,
            IntentFilter filter,
            @Nullable String broadcastPermission,
            @Nullable Handler scheduler,
            int flags);

    public abstract void unregisterReceiver(BroadcastReceiver receiver);

    public abstract @Nullable ComponentName startService(Intent service);

    public abstract @Nullable ComponentName startForegroundService(Intent service);

    public abstract boolean stopService(Intent service);

    public abstract boolean bindService(@NonNull Intent service, @NonNull ServiceConnection conn, int flags);

    public boolean bindService(
            @NonNull Intent service, @NonNull ServiceConnection conn, @NonNull BindServiceFlags flags) {
        return bindService(service, conn, (int) flags.getValue());
    }

    public boolean bindService(
            @NonNull Intent service, int flags, @NonNull Executor executor, @NonNull ServiceConnection conn) {
        throw notOverridden("bindService");
    }

    public boolean bindService(
            @NonNull Intent service,
            @NonNull BindServiceFlags flags,
            @NonNull Executor executor,
            @NonNull ServiceConnection conn) {
        return bindService(service, (int) flags.getValue(), executor, conn);
    }

    public boolean bindIsolatedService(
            @NonNull Intent service,
            int flags,
            @NonNull String instanceName,
            @NonNull Executor executor,
            @NonNull ServiceConnection conn) {
        throw notOverridden("bindIsolatedService");
    }

    public boolean bindIsolatedService(
            @NonNull Intent service,
            @NonNull BindServiceFlags flags,
            @NonNull String instanceName,
            @NonNull Executor executor,
            @NonNull ServiceConnection conn) {
        return bindIsolatedService(service, (int) flags.getValue(), instanceName, executor, conn);
    }

    public boolean bindServiceAsUser(
            @NonNull Intent service, @NonNull ServiceConnection conn, int flags, @NonNull UserHandle user) {
        throw notOverridden("bindServiceAsUser");
    }

    public boolean bindServiceAsUser(
            @NonNull Intent service,
            @NonNull ServiceConnection conn,
            @NonNull BindServiceFlags flags,
            @NonNull UserHandle user) {
        return bindServiceAsUser(service, conn, (int) flags.getValue(), user);
    }

    public void updateServiceGroup(@NonNull ServiceConnection conn, int group, int importance) {
        throw notOverridden("updateServiceGroup");
    }

    public abstract void unbindService(@NonNull ServiceConnection conn);

    public abstract boolean startInstrumentation(
            @NonNull ComponentName className, @Nullable String profileFile, @Nullable Bundle arguments);

    public abstract @Nullable Object getSystemService(@NonNull String name);

    public final <T> @Nullable T getSystemService(@NonNull Class<T> serviceClass) {
        String name = getSystemServiceName(serviceClass);
        return name == null ? null : serviceClass.cast(getSystemService(name));
    }

    public abstract @Nullable String getSystemServiceName(@NonNull Class<?> serviceClass);

    public abstract int checkPermission(@NonNull String permission, int pid, int uid);

    public abstract int checkCallingPermission(@NonNull String permission);

    public abstract int checkCallingOrSelfPermission(@NonNull String permission);

    public abstract int checkSelfPermission(@NonNull String permission);

    public abstract void enforcePermission(@NonNull String permission, int pid, int uid, @Nullable String message);

    public abstract void enforceCallingPermission(@NonNull String permission, @Nullable String message);

    public abstract void enforceCallingOrSelfPermission(@NonNull String permission, @Nullable String message);

    public abstract void grantUriPermission(String toPackage, Uri uri, int modeFlags);

    public abstract void revokeUriPermission(Uri uri, int modeFlags);

    public abstract void revokeUriPermission(String toPackage, Uri uri, int modeFlags);

    public abstract int checkUriPermission(Uri uri, int pid, int uid, int modeFlags);

    public int @NonNull [] checkUriPermissions(@NonNull List<Uri> uris, int pid, int uid, int modeFlags) {
        throw OutOfScope.member("Context.checkUriPermissions");
    }

    public abstract int checkCallingUriPermission(Uri uri, int modeFlags);

    public int @NonNull [] checkCallingUriPermissions(@NonNull List<Uri> uris, int modeFlags) {
        throw OutOfScope.member("Context.checkCallingUriPermissions");
    }

    public abstract int checkCallingOrSelfUriPermission(Uri uri, int modeFlags);

    public int @NonNull [] checkCallingOrSelfUriPermissions(@NonNull List<Uri> uris, int modeFlags) {
        throw OutOfScope.member("Context.checkCallingOrSelfUriPermissions");
    }

    public abstract int checkUriPermission(
            @Nullable Uri uri,
            @Nullable String readPermission,
            @Nullable String writePermission,
            int pid,
            int uid,
            int modeFlags);

    public abstract void enforceUriPermission(Uri uri, int pid, int uid, int modeFlags, String message);

    public abstract void enforceCallingUriPermission(Uri uri, int modeFlags, String message);

    public abstract void enforceCallingOrSelfUriPermission(Uri uri, int modeFlags, String message);

    public abstract void enforceUriPermission(
            @Nullable Uri uri,
            @Nullable String readPermission,
            @Nullable String writePermission,
            int pid,
            int uid,
            int modeFlags,
            @Nullable String message);

    public void revokeSelfPermissionOnKill(@NonNull String permName) {
        revokeSelfPermissionsOnKill(List.of(permName));
    }

    public void revokeSelfPermissionsOnKill(@NonNull Collection<String> permissions) {
        throw OutOfScope.member("Context.revokeSelfPermissionsOnKill");
    }

    public abstract Context createPackageContext(String packageName, int flags)
            throws PackageManager.NameNotFoundException;

    public abstract Context createContextForSplit(String splitName) throws PackageManager.NameNotFoundException;

    public abstract Context createConfigurationContext(@NonNull Configuration overrideConfiguration);

    public abstract Context createDisplayContext(@NonNull Display display);

    public @NonNull Context createDeviceContext(int deviceId) {
        throw OutOfScope.member("Context.createDeviceContext");
    }

    public @NonNull Context createWindowContext(int type, @Nullable Bundle options) {
        throw OutOfScope.member("Context.createWindowContext");
    }

    public @NonNull Context createWindowContext(@NonNull Display display, int type, @Nullable Bundle options) {
        throw OutOfScope.member("Context.createWindowContext");
    }

    public @NonNull Context createContext(@NonNull ContextParams contextParams) {
        throw OutOfScope.member("Context.createContext");
    }

    public @NonNull Context createAttributionContext(@Nullable String attributionTag) {
        throw OutOfScope.member("Context.createAttributionContext");
    }

    public abstract Context createDeviceProtectedStorageContext();

    public @Nullable Display getDisplay() {
        throw OutOfScope.member("Context.getDisplay");
    }

    public int getDeviceId() {
        return DEVICE_ID_DEFAULT;
    }

    public void registerDeviceIdChangeListener(@NonNull Executor executor, @NonNull IntConsumer listener) {
        throw OutOfScope.member("Context.registerDeviceIdChangeListener");
    }

    public void unregisterDeviceIdChangeListener(@NonNull IntConsumer listener) {
        throw OutOfScope.member("Context.unregisterDeviceIdChangeListener");
    }

    public boolean isRestricted() {
        return false;
    }

    public abstract boolean isDeviceProtectedStorage();

    public boolean isUiContext() {
        return false;
    }

    private RuntimeException notOverridden(String method) {
        return new RuntimeException("Not implemented. " + getClass().getName() + " must override " + method + ".");
    }
}
