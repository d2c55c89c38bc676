package dev.binderemu.driver.internal.server;

import dev.binderemu.driverclient.internal.connection.DriverFile;
import dev.binderemu.driverclient.internal.connection.OpenOptions;
import dev.binderemu.driverclient.internal.home.Endpoint;
import dev.binderemu.protocol.internal.abi.Command;
import dev.binderemu.protocol.internal.abi.Ioctl;
import dev.binderemu.protocol.internal.abi.TransactionData;
import java.io.IOException;
import java.nio.ByteBuffer;

/** Ways to take more and more of a driver that has a {@link ObedientManager}. Each throws the refusal that ends it. */
final class ResourceHog {
    /** Far beyond every limit, and still an end if there should be none. */
    private static final int ROUNDS = 5000;

    private ResourceHog() {}

    static OpenOptions overTcp() {
        return new OpenOptions("greedy", null, false, null, null);
    }

    static DriverFile guest(Endpoint driver) throws IOException {
        DriverFile file = DriverFile.open(driver, overTcp());
        file.mmap(4 << 20);
        return file;
    }

    static void objects(BulkThread thread) throws IOException {
        for (int round = 0; round < ROUNDS; round++) {
            thread.giveNewObjects(1000);
        }
    }

    static void notices(BulkThread thread) throws IOException {
        thread.put(Command.BC_ACQUIRE).putInt(0);
        for (int round = 0; round < ROUNDS; round++) {
            for (int notice = 0; notice < 1000; notice++) {
                thread.put(Command.BC_REQUEST_DEATH_NOTIFICATION).putInt(0).putLong(notice);
                thread.put(Command.BC_CLEAR_DEATH_NOTIFICATION).putInt(0).putLong(notice);
            }
            thread.flush();
        }
    }

    /** One-way calls whose completions are read only after there have been too many. */
    static void completions(BulkThread thread) throws IOException {
        for (int round = 0; round < 70; round++) {
            for (int call = 0; call < 1000; call++) {
                thread.send(Command.BC_TRANSACTION, 0, TransactionData.TF_ONE_WAY, BulkThread.bytes(0));
            }
            thread.flush();
        }
        thread.receive();
    }

    /** Guest after guest, each with a large reply that it never frees. */
    static void buffers(Endpoint driver) throws IOException {
        for (int round = 0; round < 100; round++) {
            new BulkThread(guest(driver), 1)
                    .send(Command.BC_TRANSACTION, 2 << 20, 0, BulkThread.bytes(0))
                    .receive();
        }
    }

    static void threads(DriverFile file) throws IOException {
        for (int tid = 1; tid < ROUNDS; tid++) {
            file.ioctl(tid, Ioctl.BINDER_VERSION, ByteBuffer.allocate(4));
        }
    }

    static void connections(DriverFile file) throws IOException {
        for (int tid = 1; tid < ROUNDS; tid++) {
            new BulkThread(file, tid).flush();
        }
    }

    static void responses(RawSocket socket) throws IOException {
        for (int round = 0; round < 1000 * ROUNDS; round++) {
            socket.peek(4 << 20);
        }
    }
}
