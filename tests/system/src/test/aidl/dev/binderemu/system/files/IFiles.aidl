package dev.binderemu.system.files;

import android.os.SharedMemory;

interface IFiles {
    /** Whether the server had loaded native code before its first descriptor. */
    boolean startedWithNativeCode();

    String read(in ParcelFileDescriptor source, int count);

    ParcelFileDescriptor streamOf(String text);

    oneway void writeLater(in ParcelFileDescriptor sink, String text);

    void ignore(in ParcelFileDescriptor[] descriptors, in byte[] padding);

    /** Keeps later one-way calls waiting in the driver until the gate reaches its end. */
    oneway void block(in ParcelFileDescriptor gate);

    void increment(in SharedMemory memory);

    void keep(in ParcelFileDescriptor descriptor);
}
