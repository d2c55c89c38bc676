package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.port.Descriptor;
import dev.binderemu.driver.internal.core.port.Syscall;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The counts and files that were taken for the objects in one buffer. */
final class BufferReferences {
    private final ProcessQuota receiversQuota;
    private final List<Consumer<BinderProcess>> counts = new ArrayList<>();
    private final List<TravellingFile> files = new ArrayList<>();
    private final List<Integer> arrayedFds = new ArrayList<>();

    /** A file whose number is not known until a thread of the receiver reads the transaction. */
    private record TravellingFile(Descriptor descriptor, int position, boolean inArray) {}

    BufferReferences(ProcessQuota receiversQuota) {
        this.receiversQuota = receiversQuota;
    }

    /** The count is found again by its number, as in Linux, even if the receiver has released and reused that. */
    void addHandle(int handle, Strength strength) {
        counts.add(receiver -> receiver.handles.release(handle, strength));
    }

    /** One of the receiver's own objects has come home. */
    void addLocal(Node node, Strength strength) {
        node.addLocal(strength);
        counts.add(receiver -> node.dropLocal(strength));
    }

    void releaseCounts(BinderProcess receiver) {
        counts.forEach(count -> count.accept(receiver));
        counts.clear();
    }

    void addFile(Descriptor descriptor, int position, boolean inArray) {
        files.add(new TravellingFile(descriptor, position, inArray));
        receiversQuota.countUnreadFiles(1);
    }

    int fileCount() {
        return files.size();
    }

    boolean installFiles(Syscall receiver, Buffer buffer) {
        if (files.isEmpty()) {
            return true;
        }
        if (!receiver.canInstall(files.size())) {
            return false;
        }
        ByteBuffer number = ByteBuffer.allocate(Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (TravellingFile file : files) {
            int fd = receiver.install(file.descriptor());
            buffer.write(file.position(), number.putInt(0, fd), 0, Integer.BYTES);
            if (file.inArray()) {
                arrayedFds.add(fd);
            }
        }
        forgetFiles();
        return true;
    }

    void dropFiles() {
        files.forEach(file -> file.descriptor().drop());
        forgetFiles();
    }

    private void forgetFiles() {
        receiversQuota.countUnreadFiles(-files.size());
        files.clear();
    }

    /** A single descriptor belongs to its receiver, but those of an array belong to the buffer. True if any did. */
    boolean closeArrayedFiles(Syscall receiver) {
        arrayedFds.forEach(receiver::close);
        return !arrayedFds.isEmpty();
    }
}
