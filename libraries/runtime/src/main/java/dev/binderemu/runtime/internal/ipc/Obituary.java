package dev.binderemu.runtime.internal.ipc;

import android.os.DeadObjectException;
import android.os.IBinder;
import android.os.IBinder.DeathRecipient;
import android.util.Log;
import dev.binderemu.protocol.internal.abi.Command;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Who is to be told of one remote object's death. The handle table's monitor guards it. */
public final class Obituary {
    private final Handle handle;
    private final List<DeathRecipient> recipients = new ArrayList<>();
    /** Set when the death is announced. Those who were told may still unlink, but are no longer kept alive. */
    private @Nullable List<WeakReference<DeathRecipient>> told;

    Obituary(Handle handle) {
        this.handle = handle;
    }

    public void link(DeathRecipient recipient) throws DeadObjectException {
        DriverSession session = handle.session();
        synchronized (session.handles()) {
            if (told != null || !session.isOpen()) {
                throw handle.deadObject();
            }
            if (recipients.isEmpty()) {
                requestNotice(session);
            }
            recipients.add(recipient);
        }
        session.pool().startIfAllowed();
    }

    /** A link that the driver has not heard of would never fire, so it must not seem to have worked. */
    private void requestNotice(DriverSession session) throws DeadObjectException {
        session.handles().sendNoticeCommand(Command.BC_REQUEST_DEATH_NOTIFICATION, handle);
        if (!session.isAttached()) {
            throw session.isOpen()
                    ? new DeadObjectException("the driver has no room for this thread, so nothing was linked")
                    : handle.deadObject();
        }
    }

    public void unlink(DeathRecipient recipient) {
        HandleTable table = handle.session().handles();
        synchronized (table) {
            for (int index = 0; index < recipients.size(); index++) {
                if (recipients.get(index) == recipient) {
                    recipients.remove(index);
                    if (recipients.isEmpty()) {
                        table.sendNoticeCommand(Command.BC_CLEAR_DEATH_NOTIFICATION, handle);
                    }
                    return;
                }
            }
            if (told == null || told.stream().noneMatch(earlier -> earlier.get() == recipient)) {
                throw new NoSuchElementException("Death link does not exist (NAME_NOT_FOUND)");
            }
        }
    }

    /** Tells each recipient, unless that has been done. */
    void deliver() {
        HandleTable table = handle.session().handles();
        List<DeathRecipient> toTell;
        IBinder who;
        synchronized (table) {
            handle.markDead(Handle.DIED);
            toTell = List.copyOf(recipients);
            withdraw();
            if (toTell.isEmpty()) {
                return;
            }
            told = toTell.stream().map(WeakReference<DeathRecipient>::new).toList();
            who = table.proxyOf(handle);
        }
        for (DeathRecipient recipient : toTell) {
            try {
                recipient.binderDied(who);
            } catch (RuntimeException e) {
                Log.w("BinderNative", "Uncaught exception from death notification", e);
            } catch (Error e) {
                CallDispatcher.reportUncaught("*** Uncaught exception returned from death notification!", e);
            }
        }
    }

    /** Ends every link, for good. */
    void withdraw() {
        if (told == null) {
            told = List.of();
        }
        if (!recipients.isEmpty()) {
            recipients.clear();
            handle.session().handles().sendNoticeCommand(Command.BC_CLEAR_DEATH_NOTIFICATION, handle);
        }
    }

    void warnOfLapse() {
        for (DeathRecipient recipient : recipients) {
            Log.w(
                    "JavaBinder",
                    "A proxy was collected while it was linked to death, so this recipient will never be called: "
                            + recipient.getClass().getName());
        }
    }
}
