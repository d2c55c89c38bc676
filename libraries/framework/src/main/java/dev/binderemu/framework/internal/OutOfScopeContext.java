package dev.binderemu.framework.internal;

import android.content.BroadcastReceiver;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.IntentSender;
import android.content.SharedPreferences;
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
import android.os.UserHandle;
import android.view.Display;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** A context in which every member that is not about IPC throws. The rest is left to a subclass. */
public abstract class OutOfScopeContext extends Context {
    @Override
    public AssetManager getAssets() {
        throw OutOfScope.member("Context.getAssets");
    }

    @Override
    public Resources getResources() {
        throw OutOfScope.member("Context.getResources");
    }

    @Override
    public void setTheme(int resid) {
        throw OutOfScope.member("Context.setTheme");
    }

    @Override
    public Resources.Theme getTheme() {
        throw OutOfScope.member("Context.getTheme");
    }

    @Override
    public String getPackageResourcePath() {
        throw OutOfScope.member("Context.getPackageResourcePath");
    }

    @Override
    public String getPackageCodePath() {
        throw OutOfScope.member("Context.getPackageCodePath");
    }

    @Override
    public SharedPreferences getSharedPreferences(String name, int mode) {
        throw OutOfScope.member("Context.getSharedPreferences");
    }

    @Override
    public boolean moveSharedPreferencesFrom(Context sourceContext, String name) {
        throw OutOfScope.member("Context.moveSharedPreferencesFrom");
    }

    @Override
    public boolean deleteSharedPreferences(String name) {
        throw OutOfScope.member("Context.deleteSharedPreferences");
    }

    @Override
    public FileInputStream openFileInput(String name) {
        throw OutOfScope.member("Context.openFileInput");
    }

    @Override
    public FileOutputStream openFileOutput(String name, int mode) {
        throw OutOfScope.member("Context.openFileOutput");
    }

    @Override
    public boolean deleteFile(String name) {
        throw OutOfScope.member("Context.deleteFile");
    }

    @Override
    public File getFileStreamPath(String name) {
        throw OutOfScope.member("Context.getFileStreamPath");
    }

    @Override
    public File getDataDir() {
        throw OutOfScope.member("Context.getDataDir");
    }

    @Override
    public File getFilesDir() {
        throw OutOfScope.member("Context.getFilesDir");
    }

    @Override
    public File getNoBackupFilesDir() {
        throw OutOfScope.member("Context.getNoBackupFilesDir");
    }

    @Override
    public @Nullable File getExternalFilesDir(@Nullable String type) {
        throw OutOfScope.member("Context.getExternalFilesDir");
    }

    @Override
    public File[] getExternalFilesDirs(String type) {
        throw OutOfScope.member("Context.getExternalFilesDirs");
    }

    @Override
    public File getObbDir() {
        throw OutOfScope.member("Context.getObbDir");
    }

    @Override
    public File[] getObbDirs() {
        throw OutOfScope.member("Context.getObbDirs");
    }

    @Override
    public File getCacheDir() {
        throw OutOfScope.member("Context.getCacheDir");
    }

    @Override
    public File getCodeCacheDir() {
        throw OutOfScope.member("Context.getCodeCacheDir");
    }

    @Override
    public @Nullable File getExternalCacheDir() {
        throw OutOfScope.member("Context.getExternalCacheDir");
    }

    @Override
    public File[] getExternalCacheDirs() {
        throw OutOfScope.member("Context.getExternalCacheDirs");
    }

    @Deprecated
    @Override
    public File[] getExternalMediaDirs() {
        throw OutOfScope.member("Context.getExternalMediaDirs");
    }

    @Override
    public String[] fileList() {
        throw OutOfScope.member("Context.fileList");
    }

    @Override
    public File getDir(String name, int mode) {
        throw OutOfScope.member("Context.getDir");
    }

    @Override
    public SQLiteDatabase openOrCreateDatabase(String name, int mode, SQLiteDatabase.CursorFactory factory) {
        throw OutOfScope.member("Context.openOrCreateDatabase");
    }

    @Override
    public SQLiteDatabase openOrCreateDatabase(
            String name, int mode, SQLiteDatabase.CursorFactory factory, @Nullable DatabaseErrorHandler errorHandler) {
        throw OutOfScope.member("Context.openOrCreateDatabase");
    }

    @Override
    public boolean moveDatabaseFrom(Context sourceContext, String name) {
        throw OutOfScope.member("Context.moveDatabaseFrom");
    }

    @Override
    public boolean deleteDatabase(String name) {
        throw OutOfScope.member("Context.deleteDatabase");
    }

    @Override
    public File getDatabasePath(String name) {
        throw OutOfScope.member("Context.getDatabasePath");
    }

    @Override
    public String[] databaseList() {
        throw OutOfScope.member("Context.databaseList");
    }

    @Deprecated
    @Override
    public Drawable getWallpaper() {
        throw OutOfScope.member("Context.getWallpaper");
    }

    @Deprecated
    @Override
    public Drawable peekWallpaper() {
        throw OutOfScope.member("Context.peekWallpaper");
    }

    @Deprecated
    @Override
    public int getWallpaperDesiredMinimumWidth() {
        throw OutOfScope.member("Context.getWallpaperDesiredMinimumWidth");
    }

    @Deprecated
    @Override
    public int getWallpaperDesiredMinimumHeight() {
        throw OutOfScope.member("Context.getWallpaperDesiredMinimumHeight");
    }

    @Deprecated
    @Override
    public void setWallpaper(Bitmap bitmap) {
        throw OutOfScope.member("Context.setWallpaper");
    }

    @Deprecated
    @Override
    public void setWallpaper(InputStream data) {
        throw OutOfScope.member("Context.setWallpaper");
    }

    @Deprecated
    @Override
    public void clearWallpaper() {
        throw OutOfScope.member("Context.clearWallpaper");
    }

    @Override
    public void startActivity(Intent intent) {
        throw OutOfScope.member("Context.startActivity");
    }

    @Override
    public void startActivity(Intent intent, @Nullable Bundle options) {
        throw OutOfScope.member("Context.startActivity");
    }

    @Override
    public void startActivities(Intent[] intents) {
        throw OutOfScope.member("Context.startActivities");
    }

    @Override
    public void startActivities(Intent[] intents, Bundle options) {
        throw OutOfScope.member("Context.startActivities");
    }

    @Override
    public void startIntentSender(
            IntentSender intent, @Nullable Intent fillInIntent, int flagsMask, int flagsValues, int extraFlags) {
        throw OutOfScope.member("Context.startIntentSender");
    }

    @Override
    public void startIntentSender(
            IntentSender intent,
            @Nullable Intent fillInIntent,
            int flagsMask,
            int flagsValues,
            int extraFlags,
            @Nullable Bundle options) {
        throw OutOfScope.member("Context.startIntentSender");
    }

    @Deprecated
    @Override
    public void sendStickyBroadcast(Intent intent) {
        throw OutOfScope.member("Context.sendStickyBroadcast");
    }

    @Deprecated
    @Override
    public void sendStickyOrderedBroadcast(
            Intent intent,
            BroadcastReceiver resultReceiver,
            @Nullable Handler scheduler,
            int initialCode,
            @Nullable String initialData,
            @Nullable Bundle initialExtras) {
        throw OutOfScope.member("Context.sendStickyOrderedBroadcast");
    }

    @Deprecated
    @Override
    public void removeStickyBroadcast(Intent intent) {
        throw OutOfScope.member("Context.removeStickyBroadcast");
    }

    @Deprecated
    @Override
    public void sendStickyBroadcastAsUser(Intent intent, UserHandle user) {
        throw OutOfScope.member("Context.sendStickyBroadcastAsUser");
    }

    @Deprecated
    @Override
    public void sendStickyOrderedBroadcastAsUser(
            Intent intent,
            UserHandle user,
            BroadcastReceiver resultReceiver,
            @Nullable Handler scheduler,
            int initialCode,
            @Nullable String initialData,
            @Nullable Bundle initialExtras) {
        throw OutOfScope.member("Context.sendStickyOrderedBroadcastAsUser");
    }

    @Deprecated
    @Override
    public void removeStickyBroadcastAsUser(Intent intent, UserHandle user) {
        throw OutOfScope.member("Context.removeStickyBroadcastAsUser");
    }

    @Override
    public boolean startInstrumentation(
            ComponentName className, @Nullable String profileFile, @Nullable Bundle arguments) {
        throw OutOfScope.member("Context.startInstrumentation");
    }

    @Override
    public void grantUriPermission(String toPackage, Uri uri, int modeFlags) {
        throw OutOfScope.member("Context.grantUriPermission");
    }

    @Override
    public void revokeUriPermission(Uri uri, int modeFlags) {
        throw OutOfScope.member("Context.revokeUriPermission");
    }

    @Override
    public void revokeUriPermission(String toPackage, Uri uri, int modeFlags) {
        throw OutOfScope.member("Context.revokeUriPermission");
    }

    @Override
    public int checkUriPermission(Uri uri, int pid, int uid, int modeFlags) {
        throw OutOfScope.member("Context.checkUriPermission");
    }

    @Override
    public int checkCallingUriPermission(Uri uri, int modeFlags) {
        throw OutOfScope.member("Context.checkCallingUriPermission");
    }

    @Override
    public int checkCallingOrSelfUriPermission(Uri uri, int modeFlags) {
        throw OutOfScope.member("Context.checkCallingOrSelfUriPermission");
    }

    @Override
    public int checkUriPermission(
            @Nullable Uri uri,
            @Nullable String readPermission,
            @Nullable String writePermission,
            int pid,
            int uid,
            int modeFlags) {
        throw OutOfScope.member("Context.checkUriPermission");
    }

    @Override
    public void enforceUriPermission(Uri uri, int pid, int uid, int modeFlags, String message) {
        throw OutOfScope.member("Context.enforceUriPermission");
    }

    @Override
    public void enforceCallingUriPermission(Uri uri, int modeFlags, String message) {
        throw OutOfScope.member("Context.enforceCallingUriPermission");
    }

    @Override
    public void enforceCallingOrSelfUriPermission(Uri uri, int modeFlags, String message) {
        throw OutOfScope.member("Context.enforceCallingOrSelfUriPermission");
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
        throw OutOfScope.member("Context.enforceUriPermission");
    }

    @Override
    public Context createPackageContext(String packageName, int flags) {
        throw OutOfScope.member("Context.createPackageContext");
    }

    @Override
    public Context createContextForSplit(String splitName) {
        throw OutOfScope.member("Context.createContextForSplit");
    }

    @Override
    public Context createConfigurationContext(Configuration overrideConfiguration) {
        throw OutOfScope.member("Context.createConfigurationContext");
    }

    @Override
    public Context createDisplayContext(Display display) {
        throw OutOfScope.member("Context.createDisplayContext");
    }

    @Override
    public Context createDeviceProtectedStorageContext() {
        throw OutOfScope.member("Context.createDeviceProtectedStorageContext");
    }

    @Override
    public boolean isDeviceProtectedStorage() {
        throw OutOfScope.member("Context.isDeviceProtectedStorage");
    }

    @Override
    public @Nullable Object getSystemService(String name) {
        throw OutOfScope.member("Context.getSystemService(\"" + name + "\")");
    }

    @Override
    public @Nullable String getSystemServiceName(Class<?> serviceClass) {
        throw OutOfScope.member("Context.getSystemService(" + serviceClass.getName() + ")");
    }
}
