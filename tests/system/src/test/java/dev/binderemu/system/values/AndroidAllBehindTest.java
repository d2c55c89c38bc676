package dev.binderemu.system.values;

import static org.assertj.core.api.Assertions.assertThat;

import android.content.ClipData;
import android.content.Intent;
import android.graphics.Rect;
import android.net.Uri;
import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.os.Parcelable;
import android.os.ServiceManager;
import dev.binderemu.testkit.BinderDevice;
import dev.binderemu.testkit.BinderTest;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** With android-all behind our jars, its classes and ours cross between two JVMs inside each other. */
@EnabledIfSystemProperty(
        named = AndroidAllLoader.JAR_PROPERTY,
        matches = ".+",
        disabledReason = "needs the Maven profile framework-interfaces")
@BinderTest
class AndroidAllBehindTest {
    private static final String JAR = System.getProperty(AndroidAllLoader.JAR_PROPERTY);

    /** Answers with an Intent that it has read completely and built again. */
    public static final class Echo extends Binder {
        private final ClassLoader loader;

        Echo(ClassLoader loader) {
            this.loader = loader;
        }

        public static void main(String[] arguments) throws IOException {
            ServiceManager.addService("echo", new Echo(new AndroidAllLoader(arguments[0])));
            Binder.joinThreadPool();
        }

        @Override
        protected boolean onTransact(int code, Parcel data, Parcel reply, int flags) {
            Intent intent = data.readTypedObject(Intent.CREATOR);
            intent.setExtrasClassLoader(loader);
            for (String key : intent.getExtras().keySet()) {
                intent.putExtra(key, intent.getParcelableExtra(key, Parcelable.class));
            }
            reply.writeTypedObject(intent, 0);
            return true;
        }
    }

    @Test
    void accountsLocationsRectsAndClipsComeBackEqual(BinderDevice device) throws Exception {
        try (AndroidAllLoader loader = new AndroidAllLoader(JAR)) {
            Object account = loader.loadClass("android.accounts.Account")
                    .getConstructor(String.class, String.class)
                    .newInstance("ada", "com.example");
            Object location = loader.loadClass("android.location.Location")
                    .getConstructor(String.class)
                    .newInstance("gps");
            location.getClass().getMethod("setLatitude", double.class).invoke(location, 51.5);
            Uri uri = Uri.parse("content://notes/1");
            Intent sent = new Intent()
                    .putExtra("account", (Parcelable) account)
                    .putExtra("location", (Parcelable) location)
                    .putExtra("rect", new Rect(1, 2, 3, 4));
            sent.setClipData(ClipData.newIntent("label", new Intent("inner", uri)));
            sent.getClipData().addItem(new ClipData.Item(uri));
            Parcel data = Parcel.obtain();
            Parcel reply = Parcel.obtain();
            data.writeTypedObject(sent, 0);

            device.fork(Echo.class, JAR).awaitService("echo").transact(IBinder.FIRST_CALL_TRANSACTION, data, reply, 0);

            Intent back = reply.readTypedObject(Intent.CREATOR);
            back.setExtrasClassLoader(loader);
            assertThat(back.getParcelableExtra("account", Object.class)).isEqualTo(account);
            assertThat(back.getParcelableExtra("location", Object.class)).isEqualTo(location);
            assertThat(back.getParcelableExtra("rect", Rect.class)).isEqualTo(new Rect(1, 2, 3, 4));
            assertThat(back.getClipData().getItemAt(0).getIntent().filterEquals(new Intent("inner", uri)))
                    .isTrue();
            assertThat(back.getClipData().getItemAt(1).getUri()).isEqualTo(uri);
            data.recycle();
            reply.recycle();
        }
    }
}
