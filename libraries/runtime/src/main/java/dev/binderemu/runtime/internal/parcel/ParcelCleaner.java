package dev.binderemu.runtime.internal.parcel;

/** The JVM's one thread that cleans up after collected Parcels. It serves every context, so it waits for no driver. */
public final class ParcelCleaner extends Thread {
    ParcelCleaner(Runnable task) {
        super(null, task, "ParcelCleaner", 0, false);
    }
}
