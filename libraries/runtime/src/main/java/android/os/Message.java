package android.os;

import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** Work for a {@link Handler}. Once sent it belongs to the queue, which wipes it after it has been handled. */
public final class Message implements Parcelable {
    public static final int UID_NONE = -1;

    public static final @NonNull Creator<Message> CREATOR = new Creator<>() {
        @Override
        public Message createFromParcel(Parcel source) {
            Message message = obtain();
            message.readFromParcel(source);
            return message;
        }

        @Override
        public Message[] newArray(int size) {
            return new Message[size];
        }
    };

    public int what;
    public int arg1;
    public int arg2;
    /** Crosses to another process only if it is a Parcelable. */
    public Object obj;
    /** Where the receiver may send an answer. */
    public Messenger replyTo;
    /** Who sent the message, if it came through a Messenger. */
    public int sendingUid = UID_NONE;

    public int workSourceUid = UID_NONE;

    @Nullable
    Handler target;

    @Nullable
    Runnable callback;

    long when;
    /** Queued, being handled or recycled. */
    boolean inUse;

    private @Nullable Bundle data;
    private boolean asynchronous;

    public Message() {}

    public static Message obtain() {
        return new Message();
    }

    public static Message obtain(Message original) {
        Message message = obtain(original.target, original.callback);
        message.copyContent(original);
        return message;
    }

    public static Message obtain(Handler handler) {
        return obtain(handler, 0);
    }

    public static Message obtain(Handler handler, Runnable callback) {
        Message message = obtain(handler);
        message.callback = callback;
        return message;
    }

    public static Message obtain(Handler handler, int what) {
        return obtain(handler, what, null);
    }

    public static Message obtain(Handler handler, int what, Object obj) {
        return obtain(handler, what, 0, 0, obj);
    }

    public static Message obtain(Handler handler, int what, int arg1, int arg2) {
        return obtain(handler, what, arg1, arg2, null);
    }

    public static Message obtain(Handler handler, int what, int arg1, int arg2, Object obj) {
        Message message = obtain();
        message.target = handler;
        message.what = what;
        message.arg1 = arg1;
        message.arg2 = arg2;
        message.obj = obj;
        return message;
    }

    public void recycle() {
        if (inUse) {
            throw new IllegalStateException("This message cannot be recycled because it is still in use.");
        }
        wipe();
    }

    void wipe() {
        copyFrom(new Message());
        target = null;
        callback = null;
        when = 0;
        inUse = true;
    }

    /** Copies all but the target, the callback and the time. */
    public void copyFrom(Message other) {
        copyContent(other);
        asynchronous = other.asynchronous;
    }

    private void copyContent(Message other) {
        what = other.what;
        arg1 = other.arg1;
        arg2 = other.arg2;
        obj = other.obj;
        replyTo = other.replyTo;
        sendingUid = other.sendingUid;
        workSourceUid = other.workSourceUid;
        data = other.data == null ? null : new Bundle(other.data);
    }

    /** When it is due, in {@link SystemClock#uptimeMillis()}. */
    public long getWhen() {
        return when;
    }

    public Handler getTarget() {
        return target;
    }

    public void setTarget(Handler target) {
        this.target = target;
    }

    public Runnable getCallback() {
        return callback;
    }

    /** Makes the Bundle if there is none. */
    public Bundle getData() {
        if (data == null) {
            data = new Bundle();
        }
        return data;
    }

    public Bundle peekData() {
        return data;
    }

    public void setData(Bundle data) {
        this.data = data;
    }

    public boolean isAsynchronous() {
        return asynchronous;
    }

    public void setAsynchronous(boolean asynchronous) {
        this.asynchronous = asynchronous;
    }

    public void sendToTarget() {
        if (target == null) {
            throw new NullPointerException("The message has no target");
        }
        target.sendMessage(this);
    }

    @Override
    public int describeContents() {
        return 0;
    }

    @Override
    public void writeToParcel(Parcel dest, int flags) {
        if (callback != null) {
            throw new RuntimeException("Can't marshal callbacks across processes.");
        }
        if (obj != null && !(obj instanceof Parcelable)) {
            throw new RuntimeException("Can't marshal non-Parcelable objects across processes.");
        }
        dest.writeInt(what);
        dest.writeInt(arg1);
        dest.writeInt(arg2);
        dest.writeBoolean(obj != null);
        if (obj != null) {
            dest.writeParcelable((Parcelable) obj, flags);
        }
        dest.writeLong(when);
        dest.writeBundle(data);
        Messenger.writeMessengerOrNullToParcel(replyTo, dest);
        dest.writeInt(sendingUid);
        dest.writeInt(workSourceUid);
    }

    private void readFromParcel(Parcel source) {
        what = source.readInt();
        arg1 = source.readInt();
        arg2 = source.readInt();
        obj = source.readBoolean() ? source.readParcelable(null, Object.class) : null;
        when = source.readLong();
        data = source.readBundle();
        replyTo = Messenger.readMessengerOrNullFromParcel(source);
        sendingUid = source.readInt();
        workSourceUid = source.readInt();
    }

    @Override
    public String toString() {
        String work = callback == null
                ? "what=" + what
                : "callback=" + callback.getClass().getName();
        return "{ when=" + (when - SystemClock.uptimeMillis()) + "ms " + work
                + (arg1 == 0 ? "" : " arg1=" + arg1)
                + (arg2 == 0 ? "" : " arg2=" + arg2)
                + (obj == null ? "" : " obj=" + obj)
                + (target == null ? "" : " target=" + target.getClass().getName())
                + " }";
    }
}
