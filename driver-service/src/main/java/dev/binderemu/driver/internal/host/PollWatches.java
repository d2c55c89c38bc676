package dev.binderemu.driver.internal.host;

import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.Op;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The {@link Op#WATCH} requests that wait, at most one for each open file. The host's lock guards them. */
final class PollWatches {
    private static final int MAX_THREADS = 1024;

    private final Consumer<Responder> post;
    private final List<Watch> waiting = new ArrayList<>();

    private record Watch(ProcessSession session, List<Integer> tids, Responder responder) {
        boolean isReady() {
            for (int tid : tids) {
                if (session.file.isReadable(tid)) {
                    return true;
                }
            }
            return false;
        }
    }

    PollWatches(Consumer<Responder> post) {
        this.post = post;
    }

    void serve(ProcessSession session, MessageReader request, Responder responder) {
        IntBuffer given = request.argument().asIntBuffer();
        if (given.remaining() > MAX_THREADS) {
            throw new RequestRefusedException(Errno.EINVAL, "at most " + MAX_THREADS + " threads can be watched");
        }
        List<Integer> tids = new ArrayList<>();
        while (given.hasRemaining()) {
            tids.add(given.get());
        }
        Watch watch = new Watch(session, tids, responder);
        end(session);
        if (request.value() == Op.WATCH_WAITS) {
            waiting.add(watch);
        } else {
            answer(watch, watch.isReady());
        }
    }

    void end(ProcessSession session) {
        for (int index = waiting.size() - 1; index >= 0; index--) {
            if (waiting.get(index).session() == session) {
                Watch ended = waiting.remove(index);
                if (!session.own.isOrphan()) {
                    answer(ended, false);
                }
            }
        }
    }

    /** Runs when the core is at rest, and returns whether it has posted any response. */
    boolean answerReady() {
        int before = waiting.size();
        for (int index = before - 1; index >= 0; index--) {
            if (waiting.get(index).isReady()) {
                answer(waiting.remove(index), true);
            }
        }
        return waiting.size() < before;
    }

    private void answer(Watch watch, boolean ready) {
        watch.responder().writer().response(Errno.OK, 0, ready ? 1 : 0);
        post.accept(watch.responder());
    }
}
