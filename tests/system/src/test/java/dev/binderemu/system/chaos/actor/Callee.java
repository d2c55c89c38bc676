package dev.binderemu.system.chaos.actor;

import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import dev.binderemu.system.chaos.journal.Event.Kind;
import dev.binderemu.system.chaos.journal.Journal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The one kind of object in a chaos run. It records each call, passes it on along its route, and echoes it. */
final class Callee extends Binder {
    static final int ECHO = FIRST_CALL_TRANSACTION;
    /** As {@link #ECHO}, and remembered until {@link #HAS_RUN} asks for it. */
    static final int FENCE = ECHO + 1;

    static final int HAS_RUN = ECHO + 2;
    static final int IDENTIFY = ECHO + 3;

    private final Journal journal;
    private final long id;
    private final Set<Long> fences = ConcurrentHashMap.newKeySet();

    Callee(Journal journal) {
        this.journal = journal;
        this.id = journal.newId();
    }

    @Override
    protected boolean onTransact(int code, Parcel data, Parcel reply, int flags) {
        switch (code) {
            case ECHO, FENCE -> run(code, data, reply, (flags & FLAG_ONEWAY) != 0);
            case HAS_RUN -> reply.writeLong(fences.remove(data.readLong()) ? 1 : 0);
            case IDENTIFY -> reply.writeLong(id);
            default -> {
                return false;
            }
        }
        return true;
    }

    private void run(int code, Parcel data, Parcel reply, boolean oneWay) {
        long call = data.readLong();
        journal.write(oneWay ? Kind.RAN_ONE_WAY : Kind.RAN, call, id);
        List<IBinder> route = new ArrayList<>();
        data.readBinderList(route);
        if (!route.isEmpty()) {
            new Call(journal, route.get(0), 0).make(route.subList(1, route.size()), 16);
        }
        // Read after the nested calls, during which the buffer has to stay as it was.
        byte[] payload = data.createByteArray();
        if (payload == null || !Arrays.equals(payload, Call.payload(call, payload.length))) {
            journal.write(Kind.GARBLED, call, id);
        }
        if (code == FENCE) {
            fences.add(call);
        } else if (!oneWay) {
            reply.writeLong(call);
            reply.writeByteArray(payload);
        }
    }
}
