package android.content.pm;

import android.content.res.XmlResourceParser;
import android.graphics.drawable.Drawable;
import android.os.Bundle;
import android.os.Parcel;
import android.text.TextUtils;
import android.util.Printer;
import dev.binderemu.framework.internal.OutOfScope;
import java.text.Collator;
import java.util.Comparator;
import org.jspecify.annotations.NonNull;

/** What every element of a manifest has. */
public class PackageItemInfo {

    public String name;
    public String packageName;
    public int labelRes;
    public CharSequence nonLocalizedLabel;
    public int icon;
    public int logo;
    public Bundle metaData;
    public int banner;

    // Hidden on Android. They are kept so that a value from Android is written back unchanged.
    private int showUserIcon = InfoParcels.USER_NULL;

    public PackageItemInfo() {}

    public PackageItemInfo(PackageItemInfo orig) {
        name = orig.name;
        packageName = orig.packageName;
        labelRes = orig.labelRes;
        nonLocalizedLabel = orig.nonLocalizedLabel;
        icon = orig.icon;
        logo = orig.logo;
        metaData = orig.metaData;
        banner = orig.banner;
        showUserIcon = orig.showUserIcon;
    }

    protected PackageItemInfo(Parcel source) {
        name = source.readString8();
        packageName = source.readString8();
        labelRes = source.readInt();
        nonLocalizedLabel = TextUtils.CHAR_SEQUENCE_CREATOR.createFromParcel(source);
        icon = source.readInt();
        logo = source.readInt();
        metaData = source.readBundle();
        banner = source.readInt();
        showUserIcon = source.readInt();
    }

    public void writeToParcel(Parcel dest, int parcelFlags) {
        dest.writeString8(name);
        dest.writeString8(packageName);
        dest.writeInt(labelRes);
        TextUtils.writeToParcel(nonLocalizedLabel, dest, parcelFlags);
        dest.writeInt(icon);
        dest.writeInt(logo);
        dest.writeBundle(metaData);
        dest.writeInt(banner);
        dest.writeInt(showUserIcon);
    }

    /** Without resources, a label that the manifest does not spell out falls back to the name. */
    public @NonNull CharSequence loadLabel(@NonNull PackageManager pm) {
        if (nonLocalizedLabel != null) {
            return nonLocalizedLabel;
        }
        return name != null ? name : packageName;
    }

    public Drawable loadIcon(PackageManager pm) {
        throw OutOfScope.member("PackageItemInfo.loadIcon");
    }

    public Drawable loadUnbadgedIcon(PackageManager pm) {
        throw OutOfScope.member("PackageItemInfo.loadUnbadgedIcon");
    }

    public Drawable loadBanner(PackageManager pm) {
        throw OutOfScope.member("PackageItemInfo.loadBanner");
    }

    public Drawable loadLogo(PackageManager pm) {
        throw OutOfScope.member("PackageItemInfo.loadLogo");
    }

    public XmlResourceParser loadXmlMetaData(PackageManager pm, String name) {
        throw OutOfScope.member("PackageItemInfo.loadXmlMetaData");
    }

    protected void dumpFront(Printer pw, String prefix) {
        pw.println(prefix + "name=" + name);
        pw.println(prefix + "packageName=" + packageName);
    }

    protected void dumpBack(Printer pw, String prefix) {}

    public static class DisplayNameComparator implements Comparator<PackageItemInfo> {
        private final Collator collator = Collator.getInstance();
        private final PackageManager packages;

        public DisplayNameComparator(PackageManager pm) {
            packages = pm;
        }

        @Override
        public final int compare(PackageItemInfo a, PackageItemInfo b) {
            return collator.compare(
                    a.loadLabel(packages).toString(), b.loadLabel(packages).toString());
        }
    }
}
