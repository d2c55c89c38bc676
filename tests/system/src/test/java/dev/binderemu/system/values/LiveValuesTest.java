package dev.binderemu.system.values;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.content.AttributionSource;
import android.content.Intent;
import android.content.res.AssetFileDescriptor;
import android.os.Binder;
import android.os.Bundle;
import android.os.CancellationSignal;
import android.os.Handler;
import android.os.HandlerThread;
import android.os.IBinder;
import android.os.ICancellationSignal;
import android.os.OperationCanceledException;
import android.os.Parcel;
import android.os.ParcelFileDescriptor;
import android.os.Parcelable;
import android.os.Process;
import android.os.RemoteCallback;
import android.os.RemoteException;
import android.os.ServiceManager;
import dev.binderemu.testkit.BinderDevice;
import dev.binderemu.testkit.BinderTest;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The values that hold a binder or a descriptor, between two processes. */
@BinderTest
class LiveValuesTest {
    private interface Server {
        void serve(Parcel data, Parcel reply) throws IOException;
    }

    private static Parcel call(BinderDevice device, Parcelable argument, Server server) throws RemoteException {
        device.process("server").publish("values", new Binder() {
            @Override
            protected boolean onTransact(int code, Parcel data, Parcel reply, int flags) {
                try {
                    reply.writeNoException();
                    server.serve(data, reply);
                } catch (IOException e) {
                    throw new IllegalStateException(e);
                }
                return true;
            }
        });
        return send(argument);
    }

    private static Parcel send(Parcelable argument) throws RemoteException {
        Parcel data = Parcel.obtain();
        Parcel reply = Parcel.obtain();
        data.writeTypedObject(argument, 0);
        ServiceManager.getService("values").transact(IBinder.FIRST_CALL_TRANSACTION, data, reply, 0);
        data.recycle();
        reply.readException();
        return reply;
    }

    @Test
    void aRemoteCallbackGetsItsResultOnItsHandler(BinderDevice device) throws Exception {
        HandlerThread thread = new HandlerThread("results");
        thread.start();
        CompletableFuture<String> got = new CompletableFuture<>();
        RemoteCallback callback = new RemoteCallback(
                result -> got.complete(
                        result.getInt("n") + " on " + Thread.currentThread().getName()),
                new Handler(thread.getLooper()));

        call(
                device,
                callback,
                (data, reply) -> data.readTypedObject(RemoteCallback.CREATOR)
                        .sendResult(new Intent().putExtra("n", 7).getExtras()));

        assertThat(got.get()).isEqualTo("7 on results");
        thread.quit();
    }

    @Test
    void aSignalThatWasCanceledEarlyStillCancelsTheRemoteWork(BinderDevice device) throws Exception {
        CompletableFuture<CancellationSignal> canceled = new CompletableFuture<>();
        Parcel answer = call(device, null, (data, reply) -> {
            ICancellationSignal transport = CancellationSignal.createTransport();
            CancellationSignal work = CancellationSignal.fromTransport(transport);
            work.setOnCancelListener(() -> canceled.complete(work));
            reply.writeStrongInterface(transport);
        });
        CancellationSignal signal = new CancellationSignal();

        signal.cancel();
        signal.setRemote(ICancellationSignal.Stub.asInterface(answer.readStrongBinder()));

        assertThatThrownBy(canceled.get()::throwIfCanceled).isInstanceOf(OperationCanceledException.class);
    }

    @Test
    void aListenerIsToldOnce() {
        AtomicInteger told = new AtomicInteger();
        CancellationSignal.OnCancelListener listener = told::incrementAndGet;
        CancellationSignal signal = new CancellationSignal();
        signal.setOnCancelListener(listener);
        signal.cancel();
        signal.cancel();
        signal.setOnCancelListener(listener);
        assertThat(told).hasValue(1);
    }

    @Test
    void anAssetIsOnlyItsPartOfTheFile(BinderDevice device, @TempDir Path folder) throws Exception {
        File file = Files.writeString(folder.resolve("asset"), "0123456789").toFile();
        try (OutputStream out = new AssetFileDescriptor(
                        ParcelFileDescriptor.open(file, ParcelFileDescriptor.MODE_READ_WRITE), 3, 2)
                .createOutputStream()) {
            out.write("abcdef".getBytes(StandardCharsets.UTF_8));
        }
        try (AssetFileDescriptor asset =
                new AssetFileDescriptor(ParcelFileDescriptor.open(file, ParcelFileDescriptor.MODE_READ_ONLY), 2, 5)) {
            Parcel answer = call(device, asset, (data, reply) -> {
                try (InputStream in =
                        data.readTypedObject(AssetFileDescriptor.CREATOR).createInputStream()) {
                    reply.writeByteArray(in.readAllBytes());
                }
            });
            assertThat(answer.createByteArray()).asString().isEqualTo("2ab56");
        }
    }

    @Test
    void anAssetInAPipeSkipsToItsStart() throws IOException {
        ParcelFileDescriptor[] pipe = ParcelFileDescriptor.createPipe();
        try (OutputStream out = new ParcelFileDescriptor.AutoCloseOutputStream(pipe[1])) {
            out.write("0123456789".getBytes(StandardCharsets.UTF_8));
        }
        try (InputStream in = new AssetFileDescriptor(pipe[0], 2, 5).createInputStream()) {
            assertThat(in.readAllBytes()).asString().isEqualTo("23456");
        }
        assertThatThrownBy(new AssetFileDescriptor(pipe[0], 0, 5)::createInputStream)
                .hasMessageContaining("closed");
    }

    @Test
    void anAppCannotSendAnotherAppsAttribution(BinderDevice device) throws Exception {
        call(
                device,
                null,
                (data, reply) -> reply.writeString(String.valueOf(data.readTypedObject(AttributionSource.CREATOR))));
        device.process("app", 10_500).run(() -> {
            AttributionSource other = new AttributionSource.Builder(10_501)
                    .setPackageName("other")
                    .build();
            assertThat(send(new AttributionSource.Builder(10_500).setNext(other).build())
                            .readString())
                    .contains("uid = 10500", "packageName = other");
            assertThatThrownBy(() -> send(other))
                    .isInstanceOf(SecurityException.class)
                    .hasMessage("Calling uid: 10500 doesn't match source uid: 10501");
            assertThatThrownBy(() -> send(new AttributionSource.Builder(10_500)
                            .setPid(Process.myPid() + 1)
                            .build()))
                    .hasMessageContaining("doesn't match source pid");
        });
    }

    /** Android's class reads our bytes and writes them again, and ours then reads Android's. */
    @EnabledIfSystemProperty(
            named = AndroidAllLoader.JAR_PROPERTY,
            matches = ".+",
            disabledReason = "needs the Maven profile framework-interfaces")
    @Test
    void androidsOwnClassesHaveTheSameBytes(BinderDevice device) throws Exception {
        try (AndroidAllLoader android = new AndroidAllLoader(
                System.getProperty(AndroidAllLoader.JAR_PROPERTY),
                "AttributionSource",
                "AssetFileDescriptor",
                "RemoteCallback",
                "IRemoteCallback")) {
            ParcelFileDescriptor[] pipe = ParcelFileDescriptor.createPipe();
            CompletableFuture<Bundle> result = new CompletableFuture<>();
            Bundle extras = new Intent().putExtra("n", 7).getExtras();
            AttributionSource source = new AttributionSource.Builder(Process.myUid())
                    .setPackageName("p")
                    .setAttributionTag("t")
                    .setNext(new AttributionSource(10_501, 9, "q", null))
                    .build();
            Intent all = new Intent()
                    .putExtra("source", source)
                    .putExtra("asset", new AssetFileDescriptor(pipe[0], 2, 5, extras))
                    .putExtra("callback", new RemoteCallback(result::complete));

            Intent back = call(device, all, (data, reply) -> {
                        Intent intent = data.readTypedObject(Intent.CREATOR);
                        intent.setExtrasClassLoader(android);
                        for (String key : List.of("source", "asset", "callback")) {
                            Parcelable value = intent.getParcelableExtra(key, Parcelable.class);
                            assertThat(value.getClass().getClassLoader()).isSameAs(android);
                            intent.putExtra(key, value);
                        }
                        Parcel again = Parcel.obtain();
                        intent.getParcelableExtra("source", Parcelable.class).writeToParcel(again, 0);
                        again.setDataPosition(0);
                        AttributionSource ours = AttributionSource.CREATOR.createFromParcel(again);
                        assertThat(Arrays.asList(
                                        ours.getPackageName(),
                                        ours.getAttributionTag(),
                                        ours.getNext().getUid(),
                                        ours.getNext().getPid()))
                                .containsExactly("p", "t", 10_501, 9);
                        reply.writeTypedObject(intent, 0);
                    })
                    .readTypedObject(Intent.CREATOR);

            try (AssetFileDescriptor asset = back.getParcelableExtra("asset", AssetFileDescriptor.class)) {
                assertThat(List.of(asset.getStartOffset(), asset.getLength(), (long)
                                asset.getExtras().getInt("n")))
                        .containsExactly(2L, 5L, 7L);
            }
            back.getParcelableExtra("callback", RemoteCallback.class).sendResult(extras);
            assertThat(result.get().getInt("n")).isEqualTo(7);
            pipe[0].close();
            pipe[1].close();
        }
    }
}
