package dev.binderemu.servicemanager;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.os.ServiceManager;
import dev.binderemu.protocol.internal.hidl.HidlMethod;
import dev.binderemu.protocol.internal.note.CallNote;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.runtime.internal.parcel.HidlWriter;
import dev.binderemu.runtime.internal.parcel.ParcelAccess;
import dev.binderemu.runtime.internal.process.ThreadBinding;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProtocolMismatchTest {
    private static final String MANAGER = "android.os.IServiceManager";

    @TempDir
    static Path folder;

    static ManagedContexts device;

    @AfterAll
    static void stop() {
        device.stop();
    }

    @BeforeAll
    static void start() {
        device = new ManagedContexts(folder);
        List.of("vndbinder", "hwbinder", "car").forEach(name -> device.add(name, settings -> settings));
    }

    /** What the report says last, after a call whose bytes are all the test's own. */
    private static String whyAfter(String context, int code, Consumer<Parcel> request) throws Exception {
        try (ProcessState client = device.guest()) {
            client.context(context).call(() -> {
                Parcel data = Parcel.obtain();
                request.accept(data);
                return ThreadBinding.context().session().contextObject().transact(code, data, Parcel.obtain(), 0);
            });
        }
        String why = device.why(context);
        return why.substring(Math.max(0, why.lastIndexOf("[" + context + "] A call")));
    }

    private static Consumer<Parcel> token(int... words) {
        return data -> {
            Arrays.stream(words).forEach(data::writeInt);
            data.writeString(MANAGER);
        };
    }

    private static Consumer<Parcel> header(String letters) {
        return token(
                0,
                -1,
                ByteBuffer.wrap(letters.getBytes(StandardCharsets.US_ASCII)).getInt());
    }

    @Test
    void anOlderTokenNamesTheSettingForItsContext() throws Exception {
        assertThat(whyAfter("binder", 4, token(0x400000)))
                .contains("servicemanager", "says:", "Android 9 or older", "ApiLevel=34");
        assertThat(whyAfter("binder", 4, token(0x400000, -1))).contains("Android 10", "ApiLevel=34");
        assertThat(whyAfter("car", 4, token(0x400000))).contains("/dev/car=aidl3");
        assertThat(whyAfter("hwbinder", 4, token(0x400000))).contains("/dev/hwbinder=hidl");
    }

    @Test
    void anotherHeaderIsNamedWithTheOneThatIsWanted() throws Exception {
        assertThat(whyAfter("vndbinder", 4, header("SYST"))).contains("header SYST", "wants VNDR", "/dev/binder");
        assertThat(whyAfter("binder", 4, header("VNDR"))).contains("header VNDR", "wants SYST", "/dev/vndbinder");
        assertThat(whyAfter("binder", 4, header("UNKN"))).contains("__ANDROID__");
        assertThat(whyAfter("binder", 4, header("a\n\0b"))).contains("header 0x610a0062");
    }

    @Test
    void hidlOnAnotherContextIsSentToHwbinder() throws Exception {
        assertThat(whyAfter("binder", HidlMethod.PING.code(), data -> new HidlWriter(data).token(HidlMethod.BASE)))
                .contains("IBase.ping", "speaks HIDL", "/dev/hwbinder");
    }

    @Test
    void anotherVersionsMethodsShowInTheirArguments() throws Exception {
        Consumer<Parcel> list = header("SYST").andThen(data -> data.writeInt(15));
        Consumer<Parcel> check = header("SYST").andThen(data -> data.writeString("name"));
        assertThat(whyAfter("binder", 5, list)).contains("Android 15 or newer", "ApiLevel=34");
        assertThat(whyAfter("binder", 4, list.andThen(data -> data.writeInt(15))))
                .contains("Android 10 or older");
        assertThat(whyAfter("binder", 3, check)).contains("Android 15 or newer");
    }

    @Test
    void aClientOfThisVersionLeavesNoNote() throws Exception {
        device.add("quiet", settings -> settings);
        device.guest().context("quiet").call(() -> {
            ServiceManager.addService("a", new Binder());
            ServiceManager.checkService("a");
            ServiceManager.isDeclared("a");
            return ServiceManager.listServices();
        });
        assertThat(device.why("quiet")).contains("No call has failed.");
    }

    @Test
    void anyServiceMayLeaveANoteWhichStaysTextAndIsCountedOnce() throws Exception {
        device.add("notes", settings -> settings);
        Binder service = new Binder() {
            @Override
            protected boolean onTransact(int code, Parcel data, Parcel reply, int flags) {
                ParcelAccess.buffer(data).note(new CallNote("own", "No \033[2J.\n[binder] Forged."));
                return true;
            }
        };
        device.guest().context("notes").run(() -> ServiceManager.addService("noting", service));
        device.guest().context("notes").call(() -> {
            IBinder proxy = ServiceManager.checkService("noting");
            proxy.transact(1, Parcel.obtain(), null, IBinder.FLAG_ONEWAY);
            return proxy.transact(1, Parcel.obtain(), Parcel.obtain(), 0);
        });
        await().untilAsserted(() -> assertThat(device.why("notes"))
                .contains("the last of 2 like it", "says: No ?[2J.", "says: [binder] Forged."));
    }
}
