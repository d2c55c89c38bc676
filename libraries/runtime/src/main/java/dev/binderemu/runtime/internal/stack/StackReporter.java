package dev.binderemu.runtime.internal.stack;

import android.util.Log;
import dev.binderemu.driverclient.internal.connection.DriverFile;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import dev.binderemu.protocol.internal.wire.Op;
import dev.binderemu.protocol.internal.wire.Section;
import dev.binderemu.protocol.internal.wire.ThreadReport;
import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Keeps one {@link Op#STACKS} request waiting on the process's own connection, so the driver can ask for stacks when
 * every thread of the pool is stuck. No thread runs for it until then.
 */
public final class StackReporter {
    private final DriverFile file;
    private final Supplier<Map<Integer, Thread>> threadsByTid;

    public StackReporter(DriverFile file, Supplier<Map<Integer, Thread>> threadsByTid) {
        this.file = file;
        this.threadsByTid = threadsByTid;
    }

    public void start() {
        awaitQuestion(DriverFile.request(Op.STACKS, 0, 0));
    }

    private void awaitQuestion(MessageWriter request) {
        try {
            file.callLater(request).thenAccept(this::answerElsewhere);
        } catch (IOException e) {
            // A driver that is gone has no more questions.
        }
    }

    /** A driver that does not know the operation answers with an error, and one that has let go asks for nothing. */
    private void answerElsewhere(MessageReader question) {
        if (question.code() == 0 && question.value() > 0) {
            Thread reporter = new Thread(null, () -> answer(question), "binder-stacks", 0, false);
            reporter.setDaemon(true);
            reporter.start();
        }
    }

    private void answer(MessageReader question) {
        MessageWriter answer = DriverFile.request(Op.STACKS, 0, 0);
        int room = question.value();
        for (ThreadReport report : sample(question.argument().asIntBuffer())) {
            byte[] text = report.encode().getBytes(StandardCharsets.UTF_8);
            if (text.length <= room) {
                answer.add(Section.TEXT, 0, text);
                room -= text.length;
            }
        }
        awaitQuestion(answer);
    }

    private List<ThreadReport> sample(IntBuffer tids) {
        Map<Integer, Thread> known = threadsByTid.get();
        Map<Integer, Thread> wanted = new LinkedHashMap<>();
        while (tids.hasRemaining()) {
            int tid = tids.get();
            Thread thread = known.get(tid);
            if (thread != null) {
                wanted.put(tid, thread);
            }
        }
        try {
            return new ThreadSampler().sample(wanted);
        } catch (RuntimeException | LinkageError e) {
            // A JVM may have been built without java.management, and an uncaught exception would crash the app.
            Log.w("ProcessState", "The stacks of this process cannot be read: " + e);
            return List.of();
        }
    }
}
