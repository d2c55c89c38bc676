package dev.binderemu.system.chaos.actor;

import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import dev.binderemu.system.chaos.journal.Event.Kind;
import dev.binderemu.system.chaos.journal.Journal;
import java.util.Arrays;
import java.util.List;

/** One numbered call to a {@link Callee}, from its record of being sent to the record of its end. */
final class Call {
    private final Journal journal;
    private final IBinder target;
    private final long object;
    private final long id;

    /** @param object the target's id, or 0 where the caller does not know it */
    Call(Journal journal, IBinder target, long object) {
        this.journal = journal;
        this.target = target;
        this.object = object;
        this.id = journal.newId();
    }

    long id() {
        return id;
    }

    /** A synchronous call, which the target passes on to the first object of {@code route}, and so on. */
    boolean make(List<IBinder> route, int size) {
        return send(Callee.ECHO, route, size, 0);
    }

    boolean makeOneWay(int code, int size) {
        return send(code, List.of(), size, IBinder.FLAG_ONEWAY);
    }

    private boolean send(int code, List<IBinder> route, int size, int flags) {
        byte[] payload = payload(id, size);
        Parcel data = Parcel.obtain();
        Parcel reply = Parcel.obtain();
        Kind end = Kind.FAILED;
        journal.write(Kind.SENT, id, object);
        try {
            data.writeLong(id);
            data.writeBinderList(route);
            data.writeByteArray(payload);
            target.transact(code, data, reply, flags);
            end = flags == 0 ? Kind.ANSWERED : Kind.ACCEPTED;
            if (flags == 0 && !(reply.readLong() == id && Arrays.equals(reply.createByteArray(), payload))) {
                journal.write(Kind.GARBLED, id, object);
            }
        } catch (RemoteException e) {
            // What a fault looks like to a caller.
        } catch (RuntimeException e) {
            if (route.stream().allMatch(IBinder::isBinderAlive)) {
                e.printStackTrace();
                journal.write(Kind.GARBLED, id, object);
            }
        } finally {
            reply.recycle();
            data.recycle();
        }
        journal.write(end, id, object);
        return end != Kind.FAILED;
    }

    static byte[] payload(long call, int size) {
        byte[] bytes = new byte[size];
        for (int index = 0; index < size; index += 7) {
            bytes[index] = (byte) (call + index);
        }
        return bytes;
    }

    /** A question that is not part of the record. */
    static long ask(IBinder target, int code, long argument) throws RemoteException {
        Parcel data = Parcel.obtain();
        Parcel reply = Parcel.obtain();
        try {
            data.writeLong(argument);
            target.transact(code, data, reply, 0);
            return reply.readLong();
        } finally {
            reply.recycle();
            data.recycle();
        }
    }
}
