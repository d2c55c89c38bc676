package dev.binderemu.system.runtime;

import static dev.binderemu.system.runtime.Calls.call;
import static dev.binderemu.system.runtime.Calls.take;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.os.Bundle;
import android.os.Handler;
import android.os.HandlerThread;
import android.os.IBinder;
import android.os.IServiceCallback;
import android.os.Message;
import android.os.Messenger;
import android.os.Parcel;
import android.os.RemoteCallbackList;
import android.os.ResultReceiver;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;

class CallbackHelpersTest extends SharedDevice {
    @Test
    void aCallbackListKnowsAListenerByItsBinderAndDropsItWhenItDies() throws Exception {
        BlockingQueue<Object> events = new LinkedBlockingQueue<>();
        RemoteCallbackList<IServiceCallback> list = new RemoteCallbackList<>() {
            @Override
            public void onCallbackDied(IServiceCallback callback, Object cookie) {
                events.add(cookie);
            }
        };
        IBinder registrar = remote(
                (data, reply) -> list.register(IServiceCallback.Stub.asInterface(data.readStrongBinder()), "cookie"));
        IServiceCallback.Stub listener = new IServiceCallback.Stub() {
            @Override
            public void onRegistration(String name, IBinder service) {
                events.add(name);
            }
        };
        call(registrar, data -> data.writeStrongBinder(listener), Parcel::readInt);
        call(registrar, data -> data.writeStrongBinder(listener), Parcel::readInt);

        assertThat(list.beginBroadcast()).isEqualTo(1);
        assertThatThrownBy(list::beginBroadcast).isInstanceOf(IllegalStateException.class);
        list.getBroadcastItem(0).onRegistration("news", null);
        list.finishBroadcast();
        assertThat(take(events)).isEqualTo("news");

        client.close();

        assertThat(take(events)).isEqualTo("cookie");
        assertThat(list.getRegisteredCallbackCount()).isZero();
        list.kill();
        assertThat(list.register(listener)).isFalse();
    }

    @Test
    void aResultComesBackOnTheReceiversHandler() throws Exception {
        HandlerThread thread = new HandlerThread("results");
        thread.start();
        BlockingQueue<String> results = new LinkedBlockingQueue<>();
        ResultReceiver receiver = new ResultReceiver(new Handler(thread.getLooper())) {
            @Override
            protected void onReceiveResult(int code, Bundle result) {
                results.add(code + " " + result.getString("text") + " on "
                        + Thread.currentThread().getName());
            }
        };
        IBinder worker = remote((data, reply) -> {
            Bundle result = new Bundle();
            result.putString("text", "done");
            data.readTypedObject(ResultReceiver.CREATOR).send(7, result);
        });

        call(worker, data -> data.writeTypedObject(receiver, 0), Parcel::readInt);

        assertThat(take(results)).isEqualTo("7 done on results");
        thread.quit();
    }

    @Test
    void messengersCarryAMessageAndItsAnswer() throws Exception {
        HandlerThread thread = new HandlerThread("messages");
        thread.start();
        BlockingQueue<List<Integer>> answers = new LinkedBlockingQueue<>();
        Handler doubler = new Handler(thread.getLooper(), message -> {
            assertThatCode(() -> message.replyTo.send(Message.obtain(null, message.what * 2, message.sendingUid, 0)))
                    .doesNotThrowAnyException();
            return true;
        });
        Messenger remote = new Messenger(device.connect(server, new Messenger(doubler).getBinder(), client));
        Message question = Message.obtain(null, 21);
        question.replyTo = new Messenger(new Handler(
                thread.getLooper(), message -> answers.add(List.of(message.what, message.arg1, message.sendingUid))));

        remote.send(question);

        assertThat(take(answers)).containsExactly(42, client.uid(), server.uid());
        assertThat(new Messenger(doubler)).isEqualTo(new Messenger(doubler));
        thread.quit();
    }
}
