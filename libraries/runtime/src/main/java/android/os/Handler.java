package android.os;

import android.util.Printer;
import java.util.Objects;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** Sends messages and tasks to a {@link Looper} from any thread, and handles them on the looper's. */
public class Handler {
    /** Handles messages without a subclass. */
    public interface Callback {
        /** Returns true to keep the message from {@link Handler#handleMessage}. */
        boolean handleMessage(@NonNull Message message);
    }

    private final Looper looper;
    private final MessageQueue queue;
    private final @Nullable Callback callback;
    private final boolean async;
    private @Nullable IMessenger messenger;

    public Handler() {
        this(currentLooper());
    }

    public Handler(@Nullable Callback callback) {
        this(currentLooper(), callback);
    }

    public Handler(@NonNull Looper looper) {
        this(looper, null);
    }

    public Handler(@NonNull Looper looper, @Nullable Callback callback) {
        this(looper, callback, false);
    }

    public Handler(Looper looper, @Nullable Callback callback, boolean async) {
        this.looper = Objects.requireNonNull(
                looper, "The Looper is null. There is no main one until Looper.prepareMainLooper() is called");
        this.queue = looper.getQueue();
        this.callback = callback;
        this.async = async;
    }

    public static @NonNull Handler createAsync(@NonNull Looper looper) {
        return new Handler(looper, null, true);
    }

    public static @NonNull Handler createAsync(@NonNull Looper looper, @NonNull Callback callback) {
        return new Handler(looper, callback, true);
    }

    public static Handler getMain() {
        return new Handler(Looper.getMainLooper());
    }

    private static Looper currentLooper() {
        Looper looper = Looper.myLooper();
        if (looper == null) {
            throw new RuntimeException("Can't create handler inside thread " + Thread.currentThread()
                    + " that has not called Looper.prepare()");
        }
        return looper;
    }

    public void handleMessage(@NonNull Message message) {}

    public void dispatchMessage(@NonNull Message message) {
        if (message.callback != null) {
            message.callback.run();
        } else if (callback == null || !callback.handleMessage(message)) {
            handleMessage(message);
        }
    }

    public final @NonNull Looper getLooper() {
        return looper;
    }

    public @NonNull String getMessageName(@NonNull Message message) {
        Runnable task = message.callback;
        return task == null
                ? "0x" + Integer.toHexString(message.what)
                : task.getClass().getName();
    }

    public final @NonNull Message obtainMessage() {
        return Message.obtain(this);
    }

    public final @NonNull Message obtainMessage(int what) {
        return Message.obtain(this, what);
    }

    public final @NonNull Message obtainMessage(int what, @Nullable Object obj) {
        return Message.obtain(this, what, obj);
    }

    public final @NonNull Message obtainMessage(int what, int arg1, int arg2) {
        return Message.obtain(this, what, arg1, arg2);
    }

    public final @NonNull Message obtainMessage(int what, int arg1, int arg2, @Nullable Object obj) {
        return Message.obtain(this, what, arg1, arg2, obj);
    }

    public final boolean post(@NonNull Runnable task) {
        return postDelayed(task, 0);
    }

    public final boolean postDelayed(@NonNull Runnable task, long delayMillis) {
        return postDelayed(task, null, delayMillis);
    }

    public final boolean postDelayed(@NonNull Runnable task, @Nullable Object token, long delayMillis) {
        return sendMessageDelayed(messageFor(task, token), delayMillis);
    }

    public final boolean postAtTime(@NonNull Runnable task, long uptimeMillis) {
        return postAtTime(task, null, uptimeMillis);
    }

    public final boolean postAtTime(@NonNull Runnable task, @Nullable Object token, long uptimeMillis) {
        return sendMessageAtTime(messageFor(task, token), uptimeMillis);
    }

    public final boolean postAtFrontOfQueue(@NonNull Runnable task) {
        return sendMessageAtFrontOfQueue(messageFor(task, null));
    }

    public final boolean sendMessage(@NonNull Message message) {
        return sendMessageDelayed(message, 0);
    }

    public final boolean sendEmptyMessage(int what) {
        return sendMessage(obtainMessage(what));
    }

    public final boolean sendEmptyMessageDelayed(int what, long delayMillis) {
        return sendMessageDelayed(obtainMessage(what), delayMillis);
    }

    public final boolean sendEmptyMessageAtTime(int what, long uptimeMillis) {
        return sendMessageAtTime(obtainMessage(what), uptimeMillis);
    }

    public final boolean sendMessageDelayed(@NonNull Message message, long delayMillis) {
        return sendMessageAtTime(message, SystemClock.uptimeMillis() + Math.max(0, delayMillis));
    }

    /** Returns false if the looper has been told to quit. */
    public boolean sendMessageAtTime(@NonNull Message message, long uptimeMillis) {
        return enqueue(message, uptimeMillis);
    }

    public final boolean sendMessageAtFrontOfQueue(@NonNull Message message) {
        return enqueue(message, MessageQueue.FRONT);
    }

    public final boolean hasMessages(int what) {
        return hasMessages(what, null);
    }

    public final boolean hasMessages(int what, @Nullable Object obj) {
        return queue.has(this, message -> message.what == what && carries(message, obj));
    }

    public final boolean hasCallbacks(@NonNull Runnable task) {
        return queue.has(this, message -> message.callback == task);
    }

    public final void removeMessages(int what) {
        removeMessages(what, null);
    }

    public final void removeMessages(int what, @Nullable Object obj) {
        queue.remove(this, message -> message.what == what && carries(message, obj));
    }

    public final void removeCallbacks(Runnable task) {
        removeCallbacks(task, null);
    }

    public final void removeCallbacks(Runnable task, @Nullable Object token) {
        queue.remove(this, message -> task != null && message.callback == task && carries(message, token));
    }

    public final void removeCallbacksAndMessages(@Nullable Object token) {
        queue.remove(this, message -> carries(message, token));
    }

    public final void dump(@NonNull Printer printer, @NonNull String prefix) {
        printer.println(prefix + this + " @ " + SystemClock.uptimeMillis());
        looper.dump(printer, prefix + "  ");
    }

    @Override
    public String toString() {
        return "Handler (" + getClass().getName() + ") {" + Integer.toHexString(System.identityHashCode(this)) + "}";
    }

    private boolean enqueue(Message message, long when) {
        if (async) {
            message.setAsynchronous(true);
        }
        return queue.enqueue(message, this, when);
    }

    private Message messageFor(Runnable task, @Nullable Object token) {
        Message message = Message.obtain(this, task);
        message.obj = token;
        return message;
    }

    /** A null token matches every message. */
    private static boolean carries(Message message, @Nullable Object token) {
        return token == null || message.obj == token;
    }

    /** The same object each time, so that Messengers of one Handler are equal. */
    final IMessenger getIMessenger() {
        synchronized (queue) {
            if (messenger == null) {
                messenger = new IMessenger.Stub() {
                    @Override
                    public void send(Message message) {
                        message.sendingUid = Binder.getCallingUid();
                        sendMessage(message);
                    }
                };
            }
            return messenger;
        }
    }
}
