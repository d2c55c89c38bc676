package dev.binderemu.system.fuzz;

import dev.binderemu.protocol.internal.abi.Command;
import dev.binderemu.protocol.internal.abi.FlatObject;
import dev.binderemu.protocol.internal.abi.Ioctl;
import dev.binderemu.protocol.internal.abi.ObjectType;
import dev.binderemu.protocol.internal.abi.TransactionData;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import dev.binderemu.protocol.internal.wire.Op;
import dev.binderemu.protocol.internal.wire.Section;
import dev.binderemu.replay.internal.backend.DriverChannel;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A context manager and two apps do what the input says inside a {@link FuzzedDriver}. Random bytes would never make a
 * transaction, so the input chooses among commands and objects, and then may corrupt any byte of the request.
 */
final class CommandsTarget implements Target {
    private static final int FIRST_PID = 4000;
    private static final long DATA = 0x1_0000;
    private static final long OFFSETS = 0x2_0000;
    private static final long PIECES = 0x3_0000;
    private static final List<Command> SENDS =
            List.of(Command.BC_TRANSACTION, Command.BC_TRANSACTION_SG, Command.BC_REPLY, Command.BC_REPLY_SG);

    private final FuzzedDriver fuzzed = new FuzzedDriver();
    private ByteBuffer input;

    CommandsTarget() throws IOException {}

    @Override
    public List<byte[]> seeds() {
        Random random = new Random(1);
        List<byte[]> seeds = new ArrayList<>();
        while (seeds.size() < 20) {
            seeds.add(new byte[600]);
            random.nextBytes(seeds.get(seeds.size() - 1));
        }
        return seeds;
    }

    @Override
    public void feed(byte[] bytes) {
        input = ByteBuffer.wrap(bytes);
        DriverChannel[] processes = IntStream.range(0, 3).mapToObj(this::start).toArray(DriverChannel[]::new);
        while (input.hasRemaining()) {
            int index = next(processes.length);
            int tid = next(3);
            if (next(64) == 63) {
                processes[index].close();
                processes[index] = start(index);
            } else {
                processes[index].send(Messages.request(Op.INTERRUPT, tid, 0).message());
                processes[index].send(request(index, tid));
            }
        }
        List.of(processes).forEach(DriverChannel::close);
        fuzzed.checkUnharmed();
    }

    private DriverChannel start(int index) {
        String label = index == 0 ? Identity.SERVICE_MANAGER : Identity.APP;
        DriverChannel process =
                fuzzed.connect(new Identity(FIRST_PID + index, FuzzedDriver.MANAGER_UID + index, label));
        process.send(Messages.request(Op.OPEN, 0, 0).message());
        process.send(Messages.mmap(0).message());
        MessageWriter claim = Messages.request(Op.IOCTL, 0, Ioctl.BINDER_SET_CONTEXT_MGR_EXT.code());
        claim.add(Section.ARGUMENT, 0, FlatObject.BYTES).putInt(FlatObject.FLAGS, FlatObject.ACCEPTS_FDS);
        process.send(claim.message());
        return process;
    }

    /** The manager has the right to freeze a bystander, so it gets no pid but the input's own, and no corruption. */
    private ByteBuffer request(int index, int tid) {
        int kind = next(16);
        if (kind < 14) {
            ByteBuffer message = exchange(tid).message();
            while (next(16) == 15) {
                int from = index == 0 ? 16 : 0;
                message.put(from + (next(256) << 8 | next(256)) % (message.capacity() - from), (byte) next(256));
            }
            return message;
        }
        MessageWriter request = Messages.request(
                kind == 14 ? Op.IOCTL : pick(Op.values()),
                tid,
                pick(Ioctl.values()).code());
        int first = new int[] {next(4), FIRST_PID + next(3), index == 0 ? 0 : 2000}[next(3)];
        request.add(Section.ARGUMENT, 0, 48).putInt(first).putInt(next(2)).putInt(next(2));
        return request.message();
    }

    private MessageWriter exchange(int tid) {
        ByteBuffer commands = Messages.bytes(512);
        ByteBuffer data = Messages.bytes(512).position(8 * next(2));
        ByteBuffer offsets = Messages.bytes(64);
        for (int count = next(4); count > 0; count--) {
            command(commands, data, offsets);
        }
        MessageWriter request = Messages.writeRead(
                next(8) == 7 ? Op.REPLY_AND_WAIT : Op.IOCTL, tid, commands, new int[] {256, 256, 0, 2, 84}[next(5)]);
        request.add(Section.MEMORY, DATA, data.array()).add(Section.MEMORY, OFFSETS, offsets.array());
        return request.add(Section.MEMORY, PIECES, new byte[64]).add(Section.FILE, 0, new byte[] {'f'});
    }

    private void command(ByteBuffer commands, ByteBuffer data, ByteBuffer offsets) {
        Command command = next(2) == 0 ? SENDS.get(next(SENDS.size())) : pick(Command.values());
        commands.putInt(command.code());
        if (SENDS.contains(command)) {
            for (int count = next(5); count > 0 && offsets.hasRemaining(); count--) {
                offsets.putLong(data.position());
                object(data);
            }
            new TransactionData(
                            next(4),
                            0,
                            1,
                            next(128),
                            0,
                            0,
                            data.position() + next(256) / 2,
                            offsets.position(),
                            DATA,
                            OFFSETS)
                    .write(commands);
        }
        switch (command.size()) {
            case 4 -> commands.putInt(next(4));
            case 8 -> commands.putLong(command == Command.BC_FREE_BUFFER ? Messages.MAPPING + 8L * next(256) : next(2));
            case 12 -> commands.putInt(next(4)).putLong(next(2));
            case 16 -> commands.putLong(next(4)).putLong(0);
            case 72 -> commands.putLong(8L * next(32));
            default -> {}
        }
    }

    private void object(ByteBuffer data) {
        ObjectType type = pick(ObjectType.values());
        data.putInt(type.tag());
        switch (type) {
            case PTR ->
                data.putInt(next(2))
                        .putLong(PIECES)
                        .putLong(next(64))
                        .putLong(next(3))
                        .putLong(4L * next(8));
            case FDA -> data.putInt(0).putLong(next(4)).putLong(next(3)).putLong(4L * next(8));
            default ->
                data.putInt(next(2) * FlatObject.ACCEPTS_FDS | next(2) * FlatObject.TXN_SECURITY_CTX)
                        .putLong(next(4))
                        .putLong(0);
        }
    }

    private int next(int bound) {
        return input.hasRemaining() ? Byte.toUnsignedInt(input.get()) % bound : 0;
    }

    private <T> T pick(T[] choices) {
        return choices[next(choices.length)];
    }

    @Override
    public void close() {
        fuzzed.close();
    }
}
