package dev.binderemu.framework.internal;

import android.content.ComponentName;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.pm.ActivityInfo;
import android.content.pm.ApplicationInfo;
import android.content.pm.ChangedPackages;
import android.content.pm.FeatureInfo;
import android.content.pm.InstrumentationInfo;
import android.content.pm.PackageInfo;
import android.content.pm.PackageInstaller;
import android.content.pm.PackageManager;
import android.content.pm.PermissionGroupInfo;
import android.content.pm.PermissionInfo;
import android.content.pm.ProviderInfo;
import android.content.pm.ResolveInfo;
import android.content.pm.SharedLibraryInfo;
import android.content.pm.VersionedPackage;
import android.content.res.Resources;
import android.content.res.XmlResourceParser;
import android.graphics.Rect;
import android.graphics.drawable.Drawable;
import android.os.UserHandle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The members of a package manager that are not about IPC, each of which throws. */
@SuppressWarnings("deprecation")
abstract class OutOfScopePackageManager extends PackageManager {
    @Override
    public PackageInfo getPackageInfo(VersionedPackage versionedPackage, int flags) {
        throw OutOfScope.member("PackageManager.getPackageInfo");
    }

    @Override
    public String[] currentToCanonicalPackageNames(String[] packageNames) {
        throw OutOfScope.member("PackageManager.currentToCanonicalPackageNames");
    }

    @Override
    public String[] canonicalToCurrentPackageNames(String[] packageNames) {
        throw OutOfScope.member("PackageManager.canonicalToCurrentPackageNames");
    }

    @Override
    public @Nullable Intent getLaunchIntentForPackage(String packageName) {
        throw OutOfScope.member("PackageManager.getLaunchIntentForPackage");
    }

    @Override
    public @Nullable Intent getLeanbackLaunchIntentForPackage(String packageName) {
        throw OutOfScope.member("PackageManager.getLeanbackLaunchIntentForPackage");
    }

    @Override
    public int[] getPackageGids(String packageName) {
        throw OutOfScope.member("PackageManager.getPackageGids");
    }

    @Override
    public int[] getPackageGids(String packageName, int flags) {
        throw OutOfScope.member("PackageManager.getPackageGids");
    }

    @Override
    public List<PermissionInfo> queryPermissionsByGroup(@Nullable String permissionGroup, int flags) {
        throw OutOfScope.member("PackageManager.queryPermissionsByGroup");
    }

    @Override
    public PermissionGroupInfo getPermissionGroupInfo(String groupName, int flags) {
        throw OutOfScope.member("PackageManager.getPermissionGroupInfo");
    }

    @Override
    public List<PermissionGroupInfo> getAllPermissionGroups(int flags) {
        throw OutOfScope.member("PackageManager.getAllPermissionGroups");
    }

    @Override
    public ActivityInfo getActivityInfo(ComponentName component, int flags) {
        throw OutOfScope.member("PackageManager.getActivityInfo");
    }

    @Override
    public boolean isPermissionRevokedByPolicy(String permName, String packageName) {
        throw OutOfScope.member("PackageManager.isPermissionRevokedByPolicy");
    }

    @Override
    public boolean addPermission(PermissionInfo info) {
        throw OutOfScope.member("PackageManager.addPermission");
    }

    @Override
    public boolean addPermissionAsync(PermissionInfo info) {
        throw OutOfScope.member("PackageManager.addPermissionAsync");
    }

    @Override
    public void removePermission(String permName) {
        throw OutOfScope.member("PackageManager.removePermission");
    }

    @Override
    public int getInstantAppCookieMaxBytes() {
        throw OutOfScope.member("PackageManager.getInstantAppCookieMaxBytes");
    }

    @Override
    public byte[] getInstantAppCookie() {
        throw OutOfScope.member("PackageManager.getInstantAppCookie");
    }

    @Override
    public void clearInstantAppCookie() {
        throw OutOfScope.member("PackageManager.clearInstantAppCookie");
    }

    @Override
    public void updateInstantAppCookie(byte @Nullable [] cookie) {
        throw OutOfScope.member("PackageManager.updateInstantAppCookie");
    }

    @Override
    public String @Nullable [] getSystemSharedLibraryNames() {
        throw OutOfScope.member("PackageManager.getSystemSharedLibraryNames");
    }

    @Override
    public List<SharedLibraryInfo> getSharedLibraries(int flags) {
        throw OutOfScope.member("PackageManager.getSharedLibraries");
    }

    @Override
    public @Nullable ChangedPackages getChangedPackages(int sequenceNumber) {
        throw OutOfScope.member("PackageManager.getChangedPackages");
    }

    @Override
    public FeatureInfo[] getSystemAvailableFeatures() {
        throw OutOfScope.member("PackageManager.getSystemAvailableFeatures");
    }

    @Override
    public @Nullable ResolveInfo resolveActivity(Intent intent, int flags) {
        throw OutOfScope.member("PackageManager.resolveActivity");
    }

    @Override
    public List<ResolveInfo> queryIntentActivities(Intent intent, int flags) {
        throw OutOfScope.member("PackageManager.queryIntentActivities");
    }

    @Override
    public List<ResolveInfo> queryIntentActivityOptions(
            @Nullable ComponentName caller, Intent @Nullable [] specifics, Intent intent, int flags) {
        throw OutOfScope.member("PackageManager.queryIntentActivityOptions");
    }

    @Override
    public List<ProviderInfo> queryContentProviders(@Nullable String processName, int uid, int flags) {
        throw OutOfScope.member("PackageManager.queryContentProviders");
    }

    @Override
    public InstrumentationInfo getInstrumentationInfo(ComponentName className, int flags) {
        throw OutOfScope.member("PackageManager.getInstrumentationInfo");
    }

    @Override
    public List<InstrumentationInfo> queryInstrumentation(String targetPackage, int flags) {
        throw OutOfScope.member("PackageManager.queryInstrumentation");
    }

    @Override
    public @Nullable Drawable getDrawable(String packageName, int resid, @Nullable ApplicationInfo appInfo) {
        throw OutOfScope.member("PackageManager.getDrawable");
    }

    @Override
    public Drawable getActivityIcon(ComponentName activityName) {
        throw OutOfScope.member("PackageManager.getActivityIcon");
    }

    @Override
    public Drawable getActivityIcon(Intent intent) {
        throw OutOfScope.member("PackageManager.getActivityIcon");
    }

    @Override
    public @Nullable Drawable getActivityBanner(ComponentName activityName) {
        throw OutOfScope.member("PackageManager.getActivityBanner");
    }

    @Override
    public @Nullable Drawable getActivityBanner(Intent intent) {
        throw OutOfScope.member("PackageManager.getActivityBanner");
    }

    @Override
    public Drawable getDefaultActivityIcon() {
        throw OutOfScope.member("PackageManager.getDefaultActivityIcon");
    }

    @Override
    public Drawable getApplicationIcon(ApplicationInfo info) {
        throw OutOfScope.member("PackageManager.getApplicationIcon");
    }

    @Override
    public Drawable getApplicationIcon(String packageName) {
        throw OutOfScope.member("PackageManager.getApplicationIcon");
    }

    @Override
    public @Nullable Drawable getApplicationBanner(ApplicationInfo info) {
        throw OutOfScope.member("PackageManager.getApplicationBanner");
    }

    @Override
    public @Nullable Drawable getApplicationBanner(String packageName) {
        throw OutOfScope.member("PackageManager.getApplicationBanner");
    }

    @Override
    public @Nullable Drawable getActivityLogo(ComponentName activityName) {
        throw OutOfScope.member("PackageManager.getActivityLogo");
    }

    @Override
    public @Nullable Drawable getActivityLogo(Intent intent) {
        throw OutOfScope.member("PackageManager.getActivityLogo");
    }

    @Override
    public @Nullable Drawable getApplicationLogo(ApplicationInfo info) {
        throw OutOfScope.member("PackageManager.getApplicationLogo");
    }

    @Override
    public @Nullable Drawable getApplicationLogo(String packageName) {
        throw OutOfScope.member("PackageManager.getApplicationLogo");
    }

    @Override
    public Drawable getUserBadgedIcon(Drawable drawable, UserHandle user) {
        throw OutOfScope.member("PackageManager.getUserBadgedIcon");
    }

    @Override
    public Drawable getUserBadgedDrawableForDensity(
            Drawable drawable, UserHandle user, @Nullable Rect badgeLocation, int badgeDensity) {
        throw OutOfScope.member("PackageManager.getUserBadgedDrawableForDensity");
    }

    @Override
    public CharSequence getUserBadgedLabel(CharSequence label, UserHandle user) {
        throw OutOfScope.member("PackageManager.getUserBadgedLabel");
    }

    @Override
    public @Nullable CharSequence getText(String packageName, int resid, @Nullable ApplicationInfo appInfo) {
        throw OutOfScope.member("PackageManager.getText");
    }

    @Override
    public @Nullable XmlResourceParser getXml(String packageName, int resid, @Nullable ApplicationInfo appInfo) {
        throw OutOfScope.member("PackageManager.getXml");
    }

    @Override
    public Resources getResourcesForActivity(ComponentName activityName) {
        throw OutOfScope.member("PackageManager.getResourcesForActivity");
    }

    @Override
    public Resources getResourcesForApplication(ApplicationInfo app) {
        throw OutOfScope.member("PackageManager.getResourcesForApplication");
    }

    @Override
    public Resources getResourcesForApplication(String packageName) {
        throw OutOfScope.member("PackageManager.getResourcesForApplication");
    }

    @Override
    public void verifyPendingInstall(int id, int verificationCode) {
        throw OutOfScope.member("PackageManager.verifyPendingInstall");
    }

    @Override
    public void extendVerificationTimeout(int id, int verificationCodeAtTimeout, long millisecondsToDelay) {
        throw OutOfScope.member("PackageManager.extendVerificationTimeout");
    }

    @Override
    public void setInstallerPackageName(String targetPackage, @Nullable String installerPackageName) {
        throw OutOfScope.member("PackageManager.setInstallerPackageName");
    }

    @Deprecated
    @Override
    public @Nullable String getInstallerPackageName(String packageName) {
        throw OutOfScope.member("PackageManager.getInstallerPackageName");
    }

    @Deprecated
    @Override
    public void addPackageToPreferred(String packageName) {
        throw OutOfScope.member("PackageManager.addPackageToPreferred");
    }

    @Deprecated
    @Override
    public void removePackageFromPreferred(String packageName) {
        throw OutOfScope.member("PackageManager.removePackageFromPreferred");
    }

    @Deprecated
    @Override
    public List<PackageInfo> getPreferredPackages(int flags) {
        throw OutOfScope.member("PackageManager.getPreferredPackages");
    }

    @Deprecated
    @Override
    public void addPreferredActivity(
            IntentFilter filter, int match, ComponentName @Nullable [] set, ComponentName activity) {
        throw OutOfScope.member("PackageManager.addPreferredActivity");
    }

    @Deprecated
    @Override
    public void clearPackagePreferredActivities(String packageName) {
        throw OutOfScope.member("PackageManager.clearPackagePreferredActivities");
    }

    @Deprecated
    @Override
    public int getPreferredActivities(
            List<IntentFilter> outFilters, List<ComponentName> outActivities, @Nullable String packageName) {
        throw OutOfScope.member("PackageManager.getPreferredActivities");
    }

    @Override
    public void setApplicationEnabledSetting(String packageName, int newState, int flags) {
        throw OutOfScope.member("PackageManager.setApplicationEnabledSetting");
    }

    @Override
    public int getApplicationEnabledSetting(String packageName) {
        throw OutOfScope.member("PackageManager.getApplicationEnabledSetting");
    }

    @Override
    public boolean isSafeMode() {
        throw OutOfScope.member("PackageManager.isSafeMode");
    }

    @Override
    public void setApplicationCategoryHint(String packageName, int categoryHint) {
        throw OutOfScope.member("PackageManager.setApplicationCategoryHint");
    }

    @Override
    public PackageInstaller getPackageInstaller() {
        throw OutOfScope.member("PackageManager.getPackageInstaller");
    }

    @Override
    public boolean canRequestPackageInstalls() {
        throw OutOfScope.member("PackageManager.canRequestPackageInstalls");
    }
}
