package dev.binderemu.runtime.internal.ipc;

import android.util.Log;
import java.io.IOException;

/**
 * Frees a reply's place in the receive buffer, on whichever thread its Parcel is recycled or collected.
 *
 * @param mayWait whether nothing hangs on it but a little room
 */
record ReceivedBuffer(Session session, long address, boolean mayWait) implements Runnable {
    @Override
    public void run() {
        try {
            session.thread().freeBuffer(address, mayWait);
        } catch (IOException e) {
            if (session.isOpen()) {
                Log.e("IPCThreadState", "A buffer could not be freed: " + e.getMessage());
            }
        }
    }
}
