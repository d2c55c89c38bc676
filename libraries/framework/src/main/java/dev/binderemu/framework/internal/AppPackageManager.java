package dev.binderemu.framework.internal;

import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.ApplicationInfo;
import android.content.pm.PackageInfo;
import android.content.pm.PermissionInfo;
import android.content.pm.ProviderInfo;
import android.content.pm.ResolveInfo;
import android.content.pm.ServiceInfo;
import android.content.pm.Signature;
import android.os.RemoteException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An app's PackageManager, which asks the activity service through the driver. */
@SuppressWarnings("deprecation")
public final class AppPackageManager extends OutOfScopePackageManager {
    private final IPackageManager service;
    private final String ownPackage;

    public AppPackageManager(IPackageManager service, String ownPackage) {
        this.service = service;
        this.ownPackage = ownPackage;
    }

    @Override
    public PackageInfo getPackageInfo(String packageName, int flags) throws NameNotFoundException {
        return found(find(packageName, flags), packageName);
    }

    @Override
    public ApplicationInfo getApplicationInfo(String packageName, int flags) throws NameNotFoundException {
        return getPackageInfo(packageName, flags & GET_META_DATA).applicationInfo;
    }

    @Override
    public CharSequence getApplicationLabel(ApplicationInfo info) {
        return info.loadLabel(this);
    }

    @Override
    public int getPackageUid(String packageName, int flags) throws NameNotFoundException {
        return getApplicationInfo(packageName, 0).uid;
    }

    @Override
    public String @Nullable [] getPackagesForUid(int uid) {
        return ask(() -> service.getPackagesForUid(uid));
    }

    @Override
    public @Nullable String getNameForUid(int uid) {
        return ask(() -> service.getNameForUid(uid));
    }

    @Override
    public List<PackageInfo> getInstalledPackages(int flags) {
        return ask(() -> service.getInstalledPackages(flags));
    }

    @Override
    public List<ApplicationInfo> getInstalledApplications(int flags) {
        List<ApplicationInfo> applications = new ArrayList<>();
        getInstalledPackages(flags & GET_META_DATA).forEach(info -> applications.add(info.applicationInfo));
        return applications;
    }

    @Override
    public List<PackageInfo> getPackagesHoldingPermissions(String[] permissions, int flags) {
        List<PackageInfo> packages = getInstalledPackages(flags);
        packages.removeIf(info -> Stream.of(permissions).noneMatch(permission -> holds(info, permission)));
        return packages;
    }

    @Override
    public ServiceInfo getServiceInfo(ComponentName component, int flags) throws NameNotFoundException {
        return component(IPackageManager.SERVICES, component, flags).serviceInfo;
    }

    @Override
    public ActivityInfo getReceiverInfo(ComponentName component, int flags) throws NameNotFoundException {
        return component(IPackageManager.RECEIVERS, component, flags).activityInfo;
    }

    @Override
    public ProviderInfo getProviderInfo(ComponentName component, int flags) throws NameNotFoundException {
        return component(IPackageManager.PROVIDERS, component, flags).providerInfo;
    }

    @Override
    public @Nullable ResolveInfo resolveService(Intent intent, int flags) {
        return queryIntentServices(intent, flags).stream().findFirst().orElse(null);
    }

    @Override
    public List<ResolveInfo> queryIntentServices(Intent intent, int flags) {
        return query(IPackageManager.SERVICES, intent, flags);
    }

    @Override
    public List<ResolveInfo> queryBroadcastReceivers(Intent intent, int flags) {
        return query(IPackageManager.RECEIVERS, intent, flags);
    }

    @Override
    public List<ResolveInfo> queryIntentContentProviders(Intent intent, int flags) {
        return query(IPackageManager.PROVIDERS, intent, flags);
    }

    @Override
    public @Nullable ProviderInfo resolveContentProvider(String authority, int flags) {
        return ask(() -> service.resolveContentProvider(authority, flags));
    }

    @Override
    public PermissionInfo getPermissionInfo(String permName, int flags) throws NameNotFoundException {
        return found(ask(() -> service.getPermissionInfo(permName, flags)), permName);
    }

    @Override
    public int checkPermission(String permName, String packageName) {
        PackageInfo info = find(packageName, 0);
        return info != null && holds(info, permName) ? PERMISSION_GRANTED : PERMISSION_DENIED;
    }

    @Override
    public int checkSignatures(String packageName1, String packageName2) {
        return compare(signature(packageName1), signature(packageName2));
    }

    @Override
    public int checkSignatures(int uid1, int uid2) {
        return compare(signature(uid1), signature(uid2));
    }

    @Override
    public boolean hasSigningCertificate(String packageName, byte[] certificate, int type) {
        return matches(signature(packageName), certificate, type);
    }

    @Override
    public boolean hasSigningCertificate(int uid, byte[] certificate, int type) {
        return matches(signature(uid), certificate, type);
    }

    @Override
    public void setComponentEnabledSetting(ComponentName componentName, int newState, int flags) {
        try {
            service.setComponentEnabledSetting(componentName, newState);
        } catch (RemoteException e) {
            throw e.rethrowFromSystemServer();
        }
    }

    @Override
    public int getComponentEnabledSetting(ComponentName componentName) {
        return ask(() -> service.getComponentEnabledSetting(componentName));
    }

    @Override
    public boolean isInstantApp() {
        return isInstantApp(ownPackage);
    }

    @Override
    public boolean isInstantApp(String packageName) {
        return false;
    }

    /** The device has no hardware, and none of Android's optional software. */
    @Override
    public boolean hasSystemFeature(String featureName) {
        return false;
    }

    @Override
    public boolean hasSystemFeature(String featureName, int version) {
        return false;
    }

    private @Nullable PackageInfo find(String packageName, int flags) {
        return ask(() -> service.getPackageInfo(packageName, flags));
    }

    private boolean holds(PackageInfo info, String permission) {
        return ask(() -> service.hasPermission(permission, info.applicationInfo.uid));
    }

    private List<ResolveInfo> query(int kind, Intent intent, int flags) {
        return ask(() -> service.query(kind, intent, flags));
    }

    private ResolveInfo component(int kind, ComponentName name, int flags) throws NameNotFoundException {
        return query(kind, new Intent().setComponent(name), flags).stream()
                .findFirst()
                .orElseThrow(() -> new NameNotFoundException(name.toString()));
    }

    private @Nullable Signature signature(String packageName) {
        PackageInfo info = find(packageName, GET_SIGNATURES);
        return info == null ? null : info.signatures[0];
    }

    /** Packages that share a uid share their key too. */
    private @Nullable Signature signature(int uid) {
        String[] packages = getPackagesForUid(uid);
        return packages == null ? null : signature(packages[0]);
    }

    private static int compare(@Nullable Signature first, @Nullable Signature second) {
        if (first == null || second == null) {
            return SIGNATURE_UNKNOWN_PACKAGE;
        }
        return first.equals(second) ? SIGNATURE_MATCH : SIGNATURE_NO_MATCH;
    }

    private static boolean matches(@Nullable Signature signature, byte[] certificate, int type) {
        return signature != null
                && switch (type) {
                    case CERT_INPUT_RAW_X509 -> Arrays.equals(signature.toByteArray(), certificate);
                    case CERT_INPUT_SHA256 -> Arrays.equals(sha256(signature.toByteArray()), certificate);
                    default -> false;
                };
    }

    /** The digest by which certificates are known. */
    public static byte[] sha256(byte[] bytes) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(bytes);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JVM has SHA-256", e);
        }
    }

    private static <T> T found(@Nullable T value, String name) throws NameNotFoundException {
        if (value == null) {
            throw new NameNotFoundException(name);
        }
        return value;
    }

    private static <T> T ask(Question<T> question) {
        try {
            return question.ask();
        } catch (RemoteException e) {
            throw e.rethrowFromSystemServer();
        }
    }

    private interface Question<T> {
        T ask() throws RemoteException;
    }
}
