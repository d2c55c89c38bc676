package android.content.pm;

import android.content.IntentFilter;
import android.graphics.drawable.Drawable;
import android.os.Parcel;
import android.os.Parcelable;
import android.text.TextUtils;
import android.util.Printer;
import dev.binderemu.framework.internal.OutOfScope;
import dev.binderemu.framework.internal.os.Creators;
import java.text.Collator;
import java.util.Comparator;
import org.jspecify.annotations.NonNull;

/** A component that matches an Intent. One of its three infos is set. */
public class ResolveInfo implements Parcelable {

    public static final @NonNull Creator<ResolveInfo> CREATOR = Creators.of(ResolveInfo::new, ResolveInfo[]::new);

    public IntentFilter filter;
    public int priority;
    public int preferredOrder;
    public int match;
    public int specificIndex = -1;
    public int labelRes;
    public CharSequence nonLocalizedLabel;
    public int icon;
    public String resolvePackageName;
    public boolean isInstantAppAvailable;
    public ActivityInfo activityInfo;
    public ServiceInfo serviceInfo;
    public ProviderInfo providerInfo;

    /** As on Android, it is not written to a parcel. */
    public boolean isDefault;

    private static final int NONE = 0;
    private static final int ACTIVITY = 1;
    private static final int SERVICE = 2;
    private static final int PROVIDER = 3;

    // Hidden on Android. They are kept so that a value from Android is written back unchanged.
    private int targetUserId = InfoParcels.USER_CURRENT;
    private boolean system;
    private boolean noResourceId;
    private int iconResourceId;
    private boolean handleAllWebDataUri;
    private boolean autoResolutionAllowed;
    private int userId = InfoParcels.USER_CURRENT;

    public ResolveInfo() {}

    public ResolveInfo(ResolveInfo orig) {
        filter = orig.filter;
        priority = orig.priority;
        preferredOrder = orig.preferredOrder;
        match = orig.match;
        specificIndex = orig.specificIndex;
        labelRes = orig.labelRes;
        nonLocalizedLabel = orig.nonLocalizedLabel;
        icon = orig.icon;
        resolvePackageName = orig.resolvePackageName;
        targetUserId = orig.targetUserId;
        system = orig.system;
        noResourceId = orig.noResourceId;
        iconResourceId = orig.iconResourceId;
        handleAllWebDataUri = orig.handleAllWebDataUri;
        autoResolutionAllowed = orig.autoResolutionAllowed;
        isInstantAppAvailable = orig.isInstantAppAvailable;
        userId = orig.userId;
        activityInfo = orig.activityInfo;
        serviceInfo = orig.serviceInfo;
        providerInfo = orig.providerInfo;
        isDefault = orig.isDefault;
    }

    private ResolveInfo(Parcel source) {
        int kind = source.readInt();
        activityInfo = kind == ACTIVITY ? ActivityInfo.CREATOR.createFromParcel(source) : null;
        serviceInfo = kind == SERVICE ? ServiceInfo.CREATOR.createFromParcel(source) : null;
        providerInfo = kind == PROVIDER ? ProviderInfo.CREATOR.createFromParcel(source) : null;
        filter = source.readTypedObject(IntentFilter.CREATOR);
        priority = source.readInt();
        preferredOrder = source.readInt();
        match = source.readInt();
        specificIndex = source.readInt();
        labelRes = source.readInt();
        nonLocalizedLabel = TextUtils.CHAR_SEQUENCE_CREATOR.createFromParcel(source);
        icon = source.readInt();
        resolvePackageName = source.readString8();
        targetUserId = source.readInt();
        system = source.readBoolean();
        noResourceId = source.readBoolean();
        iconResourceId = source.readInt();
        handleAllWebDataUri = source.readBoolean();
        autoResolutionAllowed = source.readBoolean();
        isInstantAppAvailable = source.readBoolean();
        userId = source.readInt();
    }

    @Override
    public void writeToParcel(Parcel dest, int parcelFlags) {
        ComponentInfo component = getComponentInfo();
        if (component == null) {
            dest.writeInt(NONE);
        } else {
            dest.writeInt(component == activityInfo ? ACTIVITY : component == serviceInfo ? SERVICE : PROVIDER);
            component.writeToParcel(dest, parcelFlags);
        }
        dest.writeTypedObject(filter, parcelFlags);
        dest.writeInt(priority);
        dest.writeInt(preferredOrder);
        dest.writeInt(match);
        dest.writeInt(specificIndex);
        dest.writeInt(labelRes);
        TextUtils.writeToParcel(nonLocalizedLabel, dest, parcelFlags);
        dest.writeInt(icon);
        dest.writeString8(resolvePackageName);
        dest.writeInt(targetUserId);
        dest.writeBoolean(system);
        dest.writeBoolean(noResourceId);
        dest.writeInt(iconResourceId);
        dest.writeBoolean(handleAllWebDataUri);
        dest.writeBoolean(autoResolutionAllowed);
        dest.writeBoolean(isInstantAppAvailable);
        dest.writeInt(userId);
    }

    @Override
    public int describeContents() {
        return 0;
    }

    /** Hidden on Android. */
    public ComponentInfo getComponentInfo() {
        if (activityInfo != null) {
            return activityInfo;
        }
        return serviceInfo != null ? serviceInfo : providerInfo;
    }

    public CharSequence loadLabel(PackageManager pm) {
        return nonLocalizedLabel != null
                ? nonLocalizedLabel
                : getComponentInfo().loadLabel(pm);
    }

    public Drawable loadIcon(PackageManager pm) {
        throw OutOfScope.member("ResolveInfo.loadIcon");
    }

    public final int getIconResource() {
        if (noResourceId) {
            return 0;
        }
        return iconResourceId != 0 ? iconResourceId : getComponentInfo().getIconResource();
    }

    public boolean isCrossProfileIntentForwarderActivity() {
        return false;
    }

    public void dump(Printer pw, String prefix) {
        pw.println(prefix + "priority=" + priority);
        pw.println(prefix + "match=" + match);
        pw.println(prefix + "isDefault=" + isDefault);
        if (getComponentInfo() != null) {
            getComponentInfo().dumpFront(pw, prefix + "  ");
        }
    }

    @Override
    public String toString() {
        return "ResolveInfo{" + Integer.toHexString(System.identityHashCode(this)) + " "
                + (getComponentInfo() == null ? null : getComponentInfo().packageName + "/" + getComponentInfo().name)
                + " m=0x" + Integer.toHexString(match) + "}";
    }

    public static class DisplayNameComparator implements Comparator<ResolveInfo> {
        private final Collator collator = Collator.getInstance();
        private final PackageManager packages;

        public DisplayNameComparator(PackageManager pm) {
            packages = pm;
        }

        @Override
        public final int compare(ResolveInfo a, ResolveInfo b) {
            return collator.compare(
                    a.loadLabel(packages).toString(), b.loadLabel(packages).toString());
        }
    }
}
