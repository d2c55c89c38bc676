package dev.binderemu.examples.everyfailure;

import static org.junit.jupiter.api.Assertions.assertEquals;

import android.os.IBinder;
import android.os.RemoteException;
import android.os.ServiceManager;
import android.os.SystemClock;
import dev.binderemu.testkit.BinderDevice;
import dev.binderemu.testkit.EveryFailure;
import dev.binderemu.testkit.SimulatedProcess;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** An upload in one-way calls, to a process with one object for data and one for control. */
class OrderTest {
    static class Upload extends IUpload.Stub {
        private final StringBuffer received;
        private final CompletableFuture<String> saved;

        Upload(StringBuffer received, CompletableFuture<String> saved) {
            this.received = received;
            this.saved = saved;
        }

        @Override
        public void write(String chunk) {
            received.append(chunk);
        }

        @Override
        public void finish() {
            saved.complete(received.toString());
        }
    }

    /** The planted bug: one-way calls keep their order only if they go to the same object. A pause hides it. */
    static class Planted extends OrderTest {
        @Override
        void upload(IUpload data, IUpload control, String text) throws RemoteException {
            data.write(text);
            SystemClock.sleep(50);
            control.finish();
        }
    }

    void upload(IUpload data, IUpload control, String text) throws RemoteException {
        data.write(text);
        data.finish();
    }

    @EveryFailure
    void whatIsSavedIsComplete(BinderDevice device) throws Exception {
        StringBuffer received = new StringBuffer();
        CompletableFuture<String> saved = new CompletableFuture<>();
        SimulatedProcess store = device.process("store")
                .publish("data", new Upload(received, saved))
                .publish("control", new Upload(received, saved));
        IBinder data = ServiceManager.getService("data");
        IBinder control = ServiceManager.getService("control");
        CompletableFuture<String> died = new CompletableFuture<>();
        data.linkToDeath(() -> died.complete(store.name()), 0);

        try {
            upload(IUpload.Stub.asInterface(data), IUpload.Stub.asInterface(control), "hello");
        } catch (RemoteException e) {
            // The client knows that the upload has failed.
            return;
        }

        CompletableFuture.anyOf(saved, died).get(5, TimeUnit.SECONDS);
        assertEquals("hello", saved.getNow("hello"));
    }
}
