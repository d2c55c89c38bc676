package dev.binderemu.driver.internal.host;

import dev.binderemu.driver.internal.core.limit.HeapBudget;
import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Each thread's latest response on a process's own connection. A cancel can cross a response on the wire, and the
 * client then drops it unseen, so it is kept until the thread's next ioctl. The oldest go when there are too many.
 */
final class LatestResponses {
    private static final int MAX_BYTES = 5 << 20;
    private static final int ENTRY_OVERHEAD = 256;

    private final Map<Integer, ByteBuffer> responses = new LinkedHashMap<>();
    private final HeapBudget.Account account;
    private int bytes;

    LatestResponses(HeapBudget.Account account) {
        this.account = account;
    }

    void keep(int tid, ByteBuffer response) {
        take(tid);
        responses.put(tid, response);
        count(cost(response));
        for (Iterator<ByteBuffer> oldest = responses.values().iterator();
                oldest.hasNext() && (bytes > MAX_BYTES || !account.allows(0));
                oldest.remove()) {
            count(-cost(oldest.next()));
        }
    }

    @Nullable
    ByteBuffer take(int tid) {
        ByteBuffer response = responses.remove(tid);
        if (response != null) {
            count(-cost(response));
        }
        return response;
    }

    void clear() {
        responses.clear();
        count(-bytes);
    }

    private void count(int change) {
        bytes += change;
        account.take(change);
    }

    private static int cost(ByteBuffer response) {
        return response.array().length + ENTRY_OVERHEAD;
    }
}
