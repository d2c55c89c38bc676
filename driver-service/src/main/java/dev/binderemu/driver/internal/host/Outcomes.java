package dev.binderemu.driver.internal.host;

import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Each thread's latest response on a process's own connection. A cancel can cross a response on the wire, and the
 * client then drops it unseen, so it is kept until the thread's next ioctl. The oldest go when there are too many.
 */
final class Outcomes {
    private static final int MAX_BYTES = 5 << 20;
    private static final int ENTRY_OVERHEAD = 1024;

    private final Map<Integer, ByteBuffer> responses = new LinkedHashMap<>();
    private int bytes;

    void keep(int tid, ByteBuffer response) {
        take(tid);
        responses.put(tid, response);
        bytes += cost(response);
        for (Iterator<ByteBuffer> oldest = responses.values().iterator(); bytes > MAX_BYTES; oldest.remove()) {
            bytes -= cost(oldest.next());
        }
    }

    @Nullable
    ByteBuffer take(int tid) {
        ByteBuffer response = responses.remove(tid);
        if (response != null) {
            bytes -= cost(response);
        }
        return response;
    }

    private static int cost(ByteBuffer response) {
        return response.capacity() + ENTRY_OVERHEAD;
    }
}
