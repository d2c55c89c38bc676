package android.content.pm;

import android.os.Parcel;
import android.util.Printer;
import org.jspecify.annotations.NonNull;

/** What services, receivers and providers have in common. */
public class ComponentInfo extends PackageItemInfo {

    public ApplicationInfo applicationInfo;
    public String processName;
    public String splitName;
    public String[] attributionTags;
    public int descriptionRes;
    public boolean enabled = true;
    public boolean exported;
    public boolean directBootAware;

    public ComponentInfo() {}

    public ComponentInfo(ComponentInfo orig) {
        super(orig);
        applicationInfo = orig.applicationInfo;
        processName = orig.processName;
        splitName = orig.splitName;
        attributionTags = orig.attributionTags;
        descriptionRes = orig.descriptionRes;
        enabled = orig.enabled;
        exported = orig.exported;
        directBootAware = orig.directBootAware;
    }

    protected ComponentInfo(Parcel source) {
        super(source);
        applicationInfo = ApplicationInfo.CREATOR.createFromParcel(source);
        processName = source.readString8();
        splitName = source.readString8();
        attributionTags = source.createString8Array();
        descriptionRes = source.readInt();
        enabled = source.readBoolean();
        exported = source.readBoolean();
        directBootAware = source.readBoolean();
    }

    @Override
    public void writeToParcel(Parcel dest, int parcelFlags) {
        super.writeToParcel(dest, parcelFlags);
        applicationInfo.writeToParcel(dest, parcelFlags);
        dest.writeString8(processName);
        dest.writeString8(splitName);
        dest.writeString8Array(attributionTags);
        dest.writeInt(descriptionRes);
        dest.writeBoolean(enabled);
        dest.writeBoolean(exported);
        dest.writeBoolean(directBootAware);
    }

    public boolean isEnabled() {
        return enabled && applicationInfo.enabled;
    }

    public final int getIconResource() {
        return icon != 0 ? icon : applicationInfo.icon;
    }

    public final int getLogoResource() {
        return logo != 0 ? logo : applicationInfo.logo;
    }

    public final int getBannerResource() {
        return banner != 0 ? banner : applicationInfo.banner;
    }

    @Override
    public @NonNull CharSequence loadLabel(@NonNull PackageManager pm) {
        return nonLocalizedLabel != null ? nonLocalizedLabel : applicationInfo.loadLabel(pm);
    }

    @Override
    protected void dumpFront(Printer pw, String prefix) {
        super.dumpFront(pw, prefix);
        pw.println(prefix + "processName=" + processName);
        pw.println(prefix + "enabled=" + enabled);
        pw.println(prefix + "exported=" + exported);
    }

    @Override
    protected void dumpBack(Printer pw, String prefix) {
        if (applicationInfo != null) {
            pw.println(prefix + "ApplicationInfo:");
            applicationInfo.dump(pw, prefix + "  ");
        }
    }
}
