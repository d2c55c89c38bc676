package dev.binderemu.driver.internal.host;

import dev.binderemu.driver.internal.core.OpenFile;
import dev.binderemu.driver.internal.insight.InterfaceNames;
import dev.binderemu.driverclient.internal.transport.Transport;
import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.protocol.internal.wire.MessageLayout;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import dev.binderemu.protocol.internal.wire.Section;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One open file and what the host keeps for it: its memory, its descriptors and its threads' connections. */
final class ProcessSession {
    /** The process's own connection. */
    final ClientConnection own;

    final String key;
    final OpenFile file;
    final FileTable files;
    final InterfaceNames interfaceNames;
    final LatestResponses latestResponses;
    final Map<Integer, ClientConnection> threads = new HashMap<>();

    final Identity identity;
    private final String name;
    private @Nullable ReceiveBuffer buffer;
    private @Nullable Path sharedFile;
    private SharedBuffers.@Nullable Shared prepared;
    private long address;
    private int size;

    ProcessSession(
            ClientConnection own,
            String key,
            Identity identity,
            String name,
            OpenFile file,
            FileTable files,
            InterfaceNames interfaceNames) {
        this.own = own;
        this.key = key;
        this.identity = identity;
        this.name = name;
        this.file = file;
        this.files = files;
        this.latestResponses = new LatestResponses(file.traffic());
        this.interfaceNames = interfaceNames;
    }

    Errno mmap(long at, long length, boolean writable, @Nullable SharedBuffers sharedBuffers) {
        return file.mmap(at, length, writable, granted -> {
            SharedBuffers.Shared shared = takePrepared();
            if (shared == null && sharedBuffers != null) {
                shared = sharedBuffers.allocate(granted);
            }
            ReceiveBuffer memory = shared == null ? new PagedBuffer(granted, file.overhead()) : shared.buffer();
            sharedFile = shared == null ? null : shared.file();
            buffer = memory;
            address = at;
            size = granted;
            return memory;
        });
    }

    /** Makes a file that is large enough for any mapping, or returns null if none can be shared. */
    @Nullable
    Path prepare(@Nullable SharedBuffers sharedBuffers) {
        if (buffer != null || prepared != null) {
            throw new RequestRefusedException(Errno.EBUSY, "the device has been mapped before");
        }
        prepared = sharedBuffers == null ? null : sharedBuffers.allocate(MessageLayout.MAX_REGION);
        return prepared == null ? null : prepared.file();
    }

    private SharedBuffers.@Nullable Shared takePrepared() {
        SharedBuffers.Shared taken = prepared;
        prepared = null;
        return taken;
    }

    @Nullable
    Path sharedFile() {
        return sharedFile;
    }

    /** The offset in the mapping of a range that a client names. */
    int offsetOf(long at, long length) {
        long offset = at - address;
        if (buffer == null || offset < 0 || length < 0 || offset > size - length) {
            throw new RequestRefusedException(Errno.EFAULT, "that range is not inside the mapping");
        }
        return (int) offset;
    }

    /** Adds a part of the mapping to a response. */
    void copyOut(int offset, int length, MessageWriter response) {
        if (buffer != null) {
            buffer.read(offset, response.add(Section.MEMORY, address + offset, length));
        }
    }

    boolean isIntact() {
        return buffer == null || buffer.isIntact();
    }

    ProcessStatus status() {
        Transport transport = sharedFile == null ? Transport.TCP : Transport.SHARED_MEMORY;
        return new ProcessStatus(identity.pid(), identity.uid(), identity.label(), name, transport, 1 + threads.size());
    }

    void release() {
        // A killed process's threads say nothing more, so they are cut off before their calls end.
        List.copyOf(threads.values()).forEach(ClientConnection::orphan);
        threads.clear();
        file.release();
        files.close();
        latestResponses.clear();
        interfaceNames.close();
        SharedBuffers.Shared unused = takePrepared();
        if (unused != null) {
            unused.buffer().free();
        }
        if (buffer != null) {
            buffer.free();
            buffer = null;
        }
    }
}
