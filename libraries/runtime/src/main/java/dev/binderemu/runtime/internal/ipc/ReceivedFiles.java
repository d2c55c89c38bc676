package dev.binderemu.runtime.internal.ipc;

import dev.binderemu.driverclient.internal.descriptor.DepotClient;
import dev.binderemu.driverclient.internal.descriptor.DescriptorTicket;
import dev.binderemu.driverclient.internal.descriptor.JdkDescriptors;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.Section;
import dev.binderemu.runtime.internal.files.ParcelFile;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects the descriptors that a response installs. The driver keeps them only until the thread's next ioctl. */
final class ReceivedFiles {
    private ReceivedFiles() {}

    /** By the numbers that stand for them in the transaction. */
    static Map<Integer, ParcelFile> collect(DepotClient depot, MessageReader response) {
        int first = response.find(Section.FILE, 0);
        if (first < 0) {
            return Map.of();
        }
        Map<Integer, ParcelFile> files = new HashMap<>();
        for (int at = first; at >= 0; at = response.find(Section.FILE, at + 1)) {
            files.put((int) response.key(at), collect(depot, DescriptorTicket.in(response.bytes(at))));
        }
        return files;
    }

    private static ParcelFile collect(DepotClient depot, @Nullable DescriptorTicket ticket) {
        if (ticket == null) {
            return new ParcelFile.Lost("its sender described a file without passing it");
        }
        try {
            return new ParcelFile.Open(JdkDescriptors.adopt(depot.collect(ticket)));
        } catch (IOException e) {
            return new ParcelFile.Lost(String.valueOf(e.getMessage()));
        }
    }
}
