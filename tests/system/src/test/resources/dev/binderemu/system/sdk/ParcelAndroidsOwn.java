import android.accounts.Account;
import android.app.PendingIntent;
import android.content.ClipData;
import android.content.ContentValues;
import android.content.IIntentSender;
import android.content.Intent;
import android.content.pm.ApplicationInfo;
import android.content.pm.PackageInfo;
import android.content.pm.ServiceInfo;
import android.graphics.Rect;
import android.location.Location;
import android.net.Uri;
import android.os.Binder;
import android.os.Bundle;
import android.os.Parcel;
import android.os.Parcelable;
import android.os.UserHandle;
import android.text.SpannableString;
import android.text.TextUtils;
import java.util.function.Function;

/** Prints what is left of each of Android's Parcelables after it has been through a Parcel. */
public class ParcelAndroidsOwn {
    public static void main(String[] args) {
        show(new Account("ann", "mail"), read -> all(read.name, read.type));
        show(new Rect(1, 2, 3, 4), read -> all(read));

        Location location = new Location("gps");
        location.setLatitude(52.5);
        Bundle extras = new Bundle();
        extras.putInt("satellites", 7);
        location.setExtras(extras);
        show(location, read -> all(
                read.getProvider(), read.getLatitude(), read.getExtras().getInt("satellites"), read.equals(location)));

        ClipData clip = ClipData.newPlainText("label", new SpannableString("text"));
        clip.addItem(new ClipData.Item(Uri.parse("content://a/b")));
        show(clip, read -> all(
                read.getDescription().getLabel(), read.getItemAt(0).getText(), read.getItemAt(1).getUri()));

        ContentValues values = new ContentValues();
        values.put("number", 3);
        values.put("text", "x");
        show(values, read -> all(read.get("number"), read.get("text")));

        PendingIntent pending = new PendingIntent(IIntentSender.Stub.asInterface(new Binder()));
        show(pending, read -> all(read.equals(pending)));

        ServiceInfo service = new ServiceInfo();
        service.name = "a.Service";
        service.applicationInfo = new ApplicationInfo();
        service.applicationInfo.packageName = "a";
        show(service, read -> all(read.name, read.applicationInfo.packageName));

        PackageInfo info = new PackageInfo();
        info.packageName = "a";
        info.applicationInfo = service.applicationInfo;
        info.services = new ServiceInfo[] {service, service};
        show(info, read -> all(
                read.packageName, read.services.length, read.services[1].applicationInfo == read.applicationInfo));

        Intent intent = new Intent("act").putExtra("number", 4).putExtra("user", UserHandle.of(10));
        show(intent, read -> all(
                read.getAction(), read.getIntExtra("number", 0), read.getParcelableExtra("user", UserHandle.class)));
    }

    private static <T extends Parcelable> void show(T value, Function<T, String> describe) {
        Parcel parcel = Parcel.obtain();
        parcel.writeParcelable(value, 0);
        parcel.setDataPosition(0);
        T read = parcel.readParcelable(value.getClass().getClassLoader());
        parcel.enforceNoDataAvail();
        System.out.println(value.getClass().getSimpleName() + ": " + describe.apply(read));
        parcel.recycle();
    }

    private static String all(Object... parts) {
        return TextUtils.join(", ", parts);
    }
}
