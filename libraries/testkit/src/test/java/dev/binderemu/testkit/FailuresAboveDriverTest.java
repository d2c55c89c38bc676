package dev.binderemu.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import android.os.Binder;
import android.os.Bundle;
import android.os.DeadObjectException;
import android.os.IBinder;
import android.os.Parcel;
import android.os.Parcelable;
import android.os.RemoteException;
import android.os.ServiceManager;
import android.os.TransactionTooLargeException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@BinderTest
class FailuresAboveDriverTest {
    private static final int COUNT = IBinder.FIRST_CALL_TRANSACTION;

    private BinderDevice device;

    @BeforeEach
    void take(BinderDevice given) {
        device = given;
    }

    /** Counts as it is told to, and reads every extra. */
    private static class Album extends IAlbum.Stub {
        private final Counter counter;

        Album(Counter counter) {
            this.counter = counter;
        }

        @Override
        public int count(String name) throws RemoteException {
            return counter.count(name);
        }

        @Override
        public void touch(String name) throws RemoteException {
            counter.count(name);
        }

        @Override
        public void put(String name, byte[] thumbnail, byte[] photo, Bundle extras) {
            extras.getParcelable("tag", Parcelable.class);
        }

        @Override
        public Bundle get() {
            return bundleOf("all", 2_000_000);
        }
    }

    private interface Counter {
        int count(String name) throws RemoteException;
    }

    public static class Tag implements Parcelable {
        public static final Creator<Tag> CREATOR = new Creator<>() {
            @Override
            public Tag createFromParcel(Parcel source) {
                return new Tag();
            }

            @Override
            public Tag[] newArray(int size) {
                return new Tag[size];
            }
        };

        @Override
        public int describeContents() {
            return 0;
        }

        @Override
        public void writeToParcel(Parcel out, int flags) {}
    }

    static class Crasher {
        public static void main(String[] args) {
            ServiceManager.addService("doomed", new Album(name -> {
                throw new AssertionError("no " + name);
            }));
            if (args.length > 0) {
                throw new IllegalStateException(args[0]);
            }
            Binder.joinThreadPool();
        }
    }

    private static Bundle bundleOf(String key, int bytes) {
        Bundle bundle = new Bundle();
        bundle.putString("title", "small");
        bundle.putByteArray(key, new byte[bytes]);
        return bundle;
    }

    private static int refuse(String name) {
        throw new IllegalStateException("no album " + name, new IOException("disk is gone"));
    }

    private IAlbum album(Counter counter) {
        device.process("server").publish("album", new Album(counter));
        return IAlbum.Stub.asInterface(ServiceManager.getService("album"));
    }

    private IBinder scripted(ScriptedService service) {
        device.process("server").publish("album", service);
        return ServiceManager.getService("album");
    }

    private static boolean send(IBinder target, int code, int flags, Consumer<Parcel> write, Consumer<Parcel> read)
            throws RemoteException {
        Parcel data = Parcel.obtain();
        Parcel reply = Parcel.obtain();
        try {
            write.accept(data);
            boolean known = target.transact(code, data, reply, flags);
            read.accept(reply);
            return known;
        } finally {
            reply.recycle();
            data.recycle();
        }
    }

    private static void writeCount(Parcel data) {
        data.writeInterfaceToken(IAlbum.DESCRIPTOR);
        data.writeString("secret");
    }

    /** Both ways to ask give the words, and the driver has failed nothing. */
    private void assertExplained(String... words) {
        List<RecordedCall> calls =
                device.calls().service("album").failedAboveDriver().await(1);
        assertThat(calls.get(0).failureAboveDriver()).contains(words);
        assertThat(device.why()).contains(words);
        device.calls().failed().assertCount(0);
    }

    @Test
    void callsThatSucceedLeaveNothing() throws RemoteException {
        IAlbum album = album(String::length);
        album.count("trip");
        album.put("trip", new byte[40_000], null, bundleOf("photo", 600_000));
        album.asBinder().pingBinder();
        album.asBinder().getInterfaceDescriptor();

        device.calls().failedAboveDriver().assertCount(0);
        assertThat(device.why()).startsWith("No call has failed.");
    }

    @Test
    void anExceptionThatCrossesIsToldWithTheServicesStack() {
        IAlbum album = album(FailuresAboveDriverTest::refuse);
        assertThatThrownBy(() -> album.count("trip")).isExactlyInstanceOf(IllegalStateException.class);

        assertExplained(
                "The service threw java.lang.IllegalStateException. The exception crossed to the caller.",
                "IllegalStateException: no album trip",
                "FailuresAboveDriverTest.refuse(FailuresAboveDriverTest.java:",
                "Caused by: java.io.IOException: disk is gone");
    }

    @Test
    void aSwallowedExceptionIsTold() throws RemoteException {
        IAlbum album = album(name -> {
            throw new ArithmeticException("odd");
        });
        assertThat(album.count("trip")).isZero();

        assertExplained("it was swallowed", "0, false or null", "java.lang.ArithmeticException: odd");
    }

    @Test
    void anExceptionInAOneWayCallIsToldAsLost() throws RemoteException {
        album(FailuresAboveDriverTest::refuse).touch("trip");

        assertExplained("the exception was lost and the caller was not told", "no album trip");
    }

    @Test
    void aWrongTokenIsToldWithBothNames() {
        IProbe wrong = IProbe.Stub.asInterface(album(String::length).asBinder());
        assertThatThrownBy(wrong::callingPid).isInstanceOf(SecurityException.class);

        assertExplained("Expected '" + IAlbum.DESCRIPTOR + "' but read '" + IProbe.DESCRIPTOR + "'");
    }

    @Test
    void anUnknownCodeIsTold() throws RemoteException {
        IBinder album = album(String::length).asBinder();
        assertThat(send(album, 77, 0, FailuresAboveDriverTest::writeCount, reply -> {}))
                .isFalse();

        assertExplained("The service does not know the code 77.");
    }

    @Test
    void dataThatAStubRefusesToLeaveUnreadIsTold() throws RemoteException {
        IBinder service = scripted(new ScriptedService((data, reply) -> data.enforceNoDataAvail()));
        send(service, COUNT, 0, data -> data.writeLong(1), reply -> {});

        assertExplained("The service left 8 of the call's 8 bytes unread.", "BadParcelableException");
    }

    @Test
    void dataThatIsSilentlyLeftUnreadIsTold() throws RemoteException {
        IBinder service = scripted(new ScriptedService((data, reply) -> data.readInt()));
        send(service, COUNT, 0, data -> data.writeLong(1), reply -> {});

        assertExplained("The service left 4 of the call's 8 bytes unread.");
    }

    @Test
    void aReadPastTheEndOfACallIsTold() throws RemoteException {
        IBinder album = album(name -> 0).asBinder();
        send(album, COUNT, 0, data -> data.writeInterfaceToken(IAlbum.DESCRIPTOR), reply -> {});

        assertExplained("The service read 8 bytes past the end of the call's");
    }

    @Test
    void aReadPastTheEndOfAReplyIsTold() throws RemoteException {
        send(album(String::length).asBinder(), COUNT, 0, FailuresAboveDriverTest::writeCount, reply -> {
            reply.readException();
            reply.readLong();
        });

        assertExplained("The caller read 8 bytes past the end of the reply's 8 bytes");
    }

    @Test
    void aClassThatWasNotFoundIsToldEvenIfTheServiceCatchesThat() throws RemoteException {
        IBinder service = scripted(
                new ScriptedService((data, reply) -> catchThrowable(() -> data.readParcelable(null, Tag.class))));
        send(service, COUNT, 0, data -> data.writeString("com.example.Absent"), reply -> {});

        assertExplained("the class com.example.Absent could not be read", "ClassNotFoundException");
    }

    @Test
    void whatStrictModeWouldHaveRefusedIsTold() throws RemoteException {
        device.newProcess("server").strict(false).simulate().publish("album", new Album(String::length));
        Bundle extras = new Bundle();
        extras.putParcelable("tag", new Tag());
        IAlbum.Stub.asInterface(ServiceManager.getService("album")).put("trip", null, null, extras);

        assertExplained(
                "Android does not find " + Tag.class.getName(), "strict mode would have refused it", "$Album.put(");
    }

    @Test
    void aViolationOutsideAnyCallIsToldOfItsProcess() {
        SimulatedProcess app =
                device.newProcess("app").strict(false).simulate().publish("album", ScriptedService.idle());
        app.run(() -> {
            Parcel parcel = Parcel.obtain();
            parcel.writeParcelable(new Tag(), 0);
            parcel.setDataPosition(0);
            parcel.readParcelable(null, Tag.class);
            parcel.recycle();
        });

        assertThat(device.why()).contains("(app) had a failure outside any call", "strict mode would have refused it");
    }

    @Test
    void aForkedAppsCrashIsToldWithItsException() {
        ForkedProcess app = device.fork(Crasher.class, "out of film");
        assertThat(app.awaitExit()).isOne();

        assertThat(device.why())
                .contains(
                        "crashed with java.lang.IllegalStateException",
                        "IllegalStateException: out of film",
                        "$Crasher.main(");
    }

    @Test
    void theCallerOfAnAppThatCrashesLearnsTheExceptionsClass() {
        IAlbum album = IAlbum.Stub.asInterface(device.fork(Crasher.class).awaitService("doomed"));

        assertThatThrownBy(() -> album.count("trip"))
                .isInstanceOf(DeadObjectException.class)
                .hasMessageContaining("it crashed with java.lang.AssertionError")
                .hasMessageNotContaining("no trip");
        assertThat(device.why()).contains("AssertionError: no trip");
    }

    @Test
    void anOversizedCallNamesTheArgument() {
        IAlbum album = album(String::length);

        assertThatThrownBy(() -> album.put("trip", new byte[10], new byte[2_000_000], null))
                .isInstanceOf(TransactionTooLargeException.class)
                .hasMessageContaining("Argument 3 of put, a byte[], takes 2000004 bytes.");
        assertThat(device.calls().failed().list().get(0).failure()).contains("Argument 3 of put");
        device.calls().failedAboveDriver().assertCount(0);
    }

    @Test
    void anOversizedCallNamesTheBundleKeyAlsoWhenNoBufferCouldHoldIt() {
        IAlbum album = album(String::length);
        Bundle extras = new Bundle();
        extras.putBundle("state", bundleOf("photo", 5_000_000));
        catchThrowable(() -> album.put("trip", null, new byte[3], extras));

        assertThat(device.why())
                .contains(
                        "Argument 4 of put, a Bundle, takes 5000104 bytes.",
                        "The Bundle key \"state\" > \"photo\" takes 5000024 bytes, with a byte[].");
    }

    @Test
    void anOversizedReplyNamesTheBundleKey() {
        assertThatThrownBy(album(String::length)::get).hasMessageContaining("The Bundle key \"all\" takes");
    }

    @Test
    void failuresAreMergedOnlyIfTheirCausesAreTheSame() {
        IAlbum album = album(FailuresAboveDriverTest::refuse);
        for (String name : List.of("trip", "party", "trip")) {
            catchThrowable(() -> album.count(name));
            catchThrowable(() -> album.put("", null, null, bundleOf(name, 2_000_000)));
        }

        List<String> headlines = device.why()
                .lines()
                .filter(line -> line.startsWith("[binder] A call"))
                .toList();
        assertThat(headlines).hasSize(4);
        assertThat(headlines)
                .filteredOn(line -> line.contains("the last of 2 like it"))
                .hasSize(2);
    }

    @Test
    void aSensitiveCallsMessageIsNotKept() throws RemoteException {
        IBinder album = album(FailuresAboveDriverTest::refuse).asBinder();
        send(album, COUNT, IBinder.FLAG_CLEAR_BUF, FailuresAboveDriverTest::writeCount, reply -> {});

        assertExplained("FailuresAboveDriverTest.refuse(");
        assertThat(device.why()).doesNotContain("secret");
    }

    @Test
    void theCallersExceptionShowsTheFramesOfEveryServiceOnTheWay() {
        SimulatedProcess inner = device.process("inner").publish("inner", new Album(FailuresAboveDriverTest::refuse));
        IAlbum outer = album(name ->
                IAlbum.Stub.asInterface(ServiceManager.getService("inner")).count(name));

        Throwable thrown = catchThrowable(() -> outer.count("trip"));

        assertThat(thrown)
                .isExactlyInstanceOf(IllegalStateException.class)
                .hasMessage("no album trip")
                .hasNoCause();
        assertThat(thrown.getStackTrace()[0].getMethodName()).isEqualTo("refuse");
        assertThat(Arrays.toString(thrown.getStackTrace()))
                .containsSubsequence(
                        "$Album.count(",
                        "binder.call(to process " + inner.pid() + " (inner))",
                        "$Proxy.count(",
                        "$Album.count(",
                        "(server))",
                        "$Proxy.count(",
                        ".theCallersExceptionShows");
        assertThat(thrown.getSuppressed()[0]).hasMessage("java.io.IOException: disk is gone");
    }

    @Test
    void theReplyHoldsOnlyWhatAndroidsWould() throws RemoteException {
        Parcel expected = Parcel.obtain();
        expected.writeException(new IllegalStateException("no album secret"));

        send(
                album(FailuresAboveDriverTest::refuse).asBinder(),
                COUNT,
                0,
                FailuresAboveDriverTest::writeCount,
                reply -> assertThat(reply.marshall()).isEqualTo(expected.marshall()));
        expected.recycle();
    }
}
