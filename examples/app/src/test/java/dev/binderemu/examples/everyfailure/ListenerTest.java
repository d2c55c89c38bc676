package dev.binderemu.examples.everyfailure;

import android.os.IBinder;
import android.os.RemoteCallbackList;
import android.os.RemoteException;
import dev.binderemu.testkit.BinderDevice;
import dev.binderemu.testkit.EveryFailure;
import dev.binderemu.testkit.SimulatedProcess;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A service that keeps its clients' listeners. */
class ListenerTest {
    /** The list drops a listener when its process dies. */
    static class News extends INews.Stub {
        private final RemoteCallbackList<INewsListener> listeners = new RemoteCallbackList<>();

        @Override
        public void subscribe(INewsListener listener) {
            listeners.register(listener);
        }

        @Override
        public void unsubscribe(INewsListener listener) {
            listeners.unregister(listener);
        }
    }

    /** The planted bug: a client that has died never unsubscribes. */
    static class Planted extends ListenerTest {
        @Override
        INews.Stub newService() {
            return new INews.Stub() {
                private final Map<IBinder, INewsListener> listeners = new ConcurrentHashMap<>();

                @Override
                public void subscribe(INewsListener listener) {
                    listeners.put(listener.asBinder(), listener);
                }

                @Override
                public void unsubscribe(INewsListener listener) {
                    listeners.remove(listener.asBinder());
                }
            };
        }
    }

    INews.Stub newService() {
        return new News();
    }

    @EveryFailure(checkLeaks = true)
    void noListenerOutlivesItsClient(BinderDevice device) {
        device.process("news").publish("news", newService());
        SimulatedProcess reader = device.process("reader");
        INews news = INews.Stub.asInterface(reader.awaitService("news"));
        INewsListener listener = new INewsListener.Stub() {
            @Override
            public void onNews(String headline) {}
        };

        try {
            news.subscribe(listener);
            news.unsubscribe(listener);
        } catch (RemoteException e) {
            // The reader may go without news. What counts is what the service still holds.
        }
    }
}
