package dev.binderemu.runtime.internal.ipc;

import dev.binderemu.runtime.internal.parcel.ParcelCleaner;

/**
 * Frees a reply's place in the receive buffer, when its Parcel is recycled or collected.
 *
 * @param mayWait whether nothing hangs on it but a little room
 */
record ReceivedBuffer(DriverSession session, long address, boolean mayWait) implements Runnable {
    @Override
    public void run() {
        if (Thread.currentThread() instanceof ParcelCleaner) {
            session.pendingReleases().addBuffer(address);
            session.releaseThread().hurry(session);
        } else {
            session.pendingReleases().free(address, mayWait);
        }
    }
}
