package dev.binderemu.driver.internal.server;

import dev.binderemu.driverclient.internal.connection.DriverFile;
import dev.binderemu.protocol.internal.abi.Command;
import dev.binderemu.protocol.internal.abi.FlatObject;
import dev.binderemu.protocol.internal.abi.TransactionData;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * A context manager that does whatever it is asked: it keeps every object that it is sent, and its reply has as many
 * bytes as the call's code says. It serves until its driver is gone.
 */
final class ObedientManager {
    static final int LET_GO = -1;

    private final List<Integer> handles = new ArrayList<>();
    private final BulkThread thread;

    private ObedientManager(BulkThread thread) {
        this.thread = thread;
    }

    static void start(DriverFile file) throws IOException {
        TestDriver.becomeManager(file);
        Thread serving = new Thread(new ObedientManager(new BulkThread(file, 1))::serve, "keeper");
        serving.setDaemon(true);
        serving.start();
    }

    /** Asks for a reply of this size, frees it, and returns its size. */
    static int ask(BulkThread caller, int bytes) throws IOException {
        BulkThread.Received reply = caller.send(Command.BC_TRANSACTION, bytes, 0, BulkThread.bytes(64))
                .receive();
        caller.free(reply);
        return reply.data().capacity();
    }

    private void serve() {
        thread.put(Command.BC_ENTER_LOOPER);
        while (true) {
            try {
                answer(thread.receive());
            } catch (BulkThread.FailedCall e) {
                // The caller has died.
            } catch (IOException e) {
                return;
            }
        }
    }

    private void answer(BulkThread.Received call) {
        TransactionData header = call.header();
        ByteBuffer data = call.data();
        for (int index = 0; index < header.offsetsSize() / Long.BYTES; index++) {
            int handle = data.getInt(index * FlatObject.BYTES + FlatObject.VALUE);
            handles.add(handle);
            thread.put(Command.BC_ACQUIRE).putInt(handle);
        }
        if (header.code() == LET_GO) {
            handles.forEach(handle -> thread.put(Command.BC_RELEASE).putInt(handle));
            handles.clear();
        }
        thread.free(call);
        if (!header.has(TransactionData.TF_ONE_WAY)) {
            thread.send(Command.BC_REPLY, 0, 0, BulkThread.bytes(Math.max(0, header.code())));
        }
    }
}
