package dev.binderemu.driver.internal.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.binderemu.driver.internal.core.port.CallerMemory;
import dev.binderemu.driver.internal.core.port.Descriptor;
import dev.binderemu.driver.internal.core.port.Syscall;
import dev.binderemu.protocol.internal.abi.Command;
import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.abi.FlatObject;
import dev.binderemu.protocol.internal.abi.Ioc;
import dev.binderemu.protocol.internal.abi.Ioctl;
import dev.binderemu.protocol.internal.abi.ObjectType;
import dev.binderemu.protocol.internal.abi.Return;
import dev.binderemu.protocol.internal.abi.TransactionData;
import dev.binderemu.protocol.internal.abi.WriteRead;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** An ioctl that a test builds and then looks at. Every descriptor from 0 up is open. */
final class FakeCall implements Syscall {
    final ByteBuffer commands = bytes(4096);
    final List<Integer> closed = new ArrayList<>();
    Errno errno;
    String explanation = "";

    private final FakeHost host;
    private final int tid;
    private final List<ByteBuffer> regions = new ArrayList<>();
    private int request = Ioctl.BINDER_WRITE_READ.code();
    private ByteBuffer argument = bytes(WriteRead.BYTES);
    private ByteBuffer returns = bytes(0);
    private int nextFd = 3;

    FakeCall(FakeHost host, int tid) {
        this.host = host;
        this.tid = tid;
    }

    static ByteBuffer bytes(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    static ByteBuffer flat(ObjectType type, long value) {
        return bytes(FlatObject.BYTES)
                .putInt(type.tag())
                .putInt(FlatObject.ACCEPTS_FDS)
                .putLong(value)
                .putLong(0);
    }

    /** Runs an ioctl whose argument is these 4-byte words. */
    FakeCall control(OpenFile file, Ioctl ioctl, int... words) {
        request = ioctl.code();
        argument = bytes(words.length * Integer.BYTES);
        argument.asIntBuffer().put(words);
        file.ioctl(this);
        return this;
    }

    /** Adds a command. One of 12 bytes is a handle and a cookie. */
    FakeCall command(Command command, long first, long second) {
        commands.putInt(command.code());
        switch (command.size()) {
            case 4 -> commands.putInt((int) first);
            case 8 -> commands.putLong(first);
            case 12 -> commands.putInt((int) first).putLong(second);
            case 16 -> commands.putLong(first).putLong(second);
            default -> commands.put(new byte[command.size()]);
        }
        return this;
    }

    FakeCall send(Command command, int handle, int flags, ByteBuffer... objects) {
        ByteBuffer data = bytes(8 + objects.length * ObjectType.PTR.size()).position(8);
        ByteBuffer offsets = bytes(objects.length * Long.BYTES);
        for (ByteBuffer object : objects) {
            offsets.putLong(data.position());
            data.put(object.array());
        }
        commands.putInt(command.code());
        new TransactionData(handle, 0, 1, flags, 0, 0, data.limit(), offsets.limit(), place(data), place(offsets))
                .write(commands);
        if (command.size() > TransactionData.BYTES) {
            commands.putLong(128);
        }
        return this;
    }

    long place(ByteBuffer region) {
        regions.add(region);
        return (long) regions.size() << 32;
    }

    /** Flips one bit of what the call points at, or of its commands. */
    void corrupt(Random random) {
        ByteBuffer region =
                regions.isEmpty() || random.nextInt(3) == 0 ? commands : regions.get(random.nextInt(regions.size()));
        int length = region == commands ? commands.position() : region.limit();
        if (length > 0) {
            region.array()[random.nextInt(length)] ^= (byte) (1 << random.nextInt(8));
        }
    }

    FakeCall exchange(OpenFile file, long readSize) {
        argument.putLong(WriteRead.WRITE_SIZE, commands.position()).putLong(WriteRead.READ_SIZE, readSize);
        argument.putLong(WriteRead.WRITE_BUFFER, place(commands));
        file.ioctl(this);
        return this;
    }

    FakeCall read(OpenFile file) {
        return exchange(file, 256);
    }

    List<Return> returned() {
        List<Return> codes = new ArrayList<>();
        for (int at = 0; at < returns.position(); at += Integer.BYTES + Ioc.size(returns.getInt(at))) {
            codes.add(Return.of(returns.getInt(at)));
        }
        return codes;
    }

    @Override
    public int tid() {
        return tid;
    }

    @Override
    public int request() {
        return request;
    }

    @Override
    public ByteBuffer argument() {
        return argument;
    }

    @Override
    public CallerMemory region(long address, int length) {
        long index = (address >>> 32) - 1;
        long skip = address & 0xffffffffL;
        if (index < 0
                || index >= regions.size()
                || skip + length > regions.get((int) index).limit()) {
            return null;
        }
        return new CallerMemory.Private(regions.get((int) index).slice((int) skip, length));
    }

    @Override
    public Descriptor file(int fd) {
        if (fd < 0) {
            return null;
        }
        host.filesInFlight++;
        return () -> host.filesInFlight--;
    }

    @Override
    public void returned(long address, ByteBuffer read) {
        returns = bytes(read.position()).put(read.slice(0, read.position()));
    }

    @Override
    public void received(int offset, int length) {
        assertThat(offset + length).isLessThanOrEqualTo(FakeHost.MAPPED);
    }

    @Override
    public boolean canInstall(int count) {
        return !host.tablesFull;
    }

    @Override
    public int install(Descriptor descriptor) {
        descriptor.drop();
        return nextFd++;
    }

    @Override
    public void close(int fd) {
        closed.add(fd);
    }

    @Override
    public void explain(String why) {
        explanation += why;
    }

    @Override
    public void finish(Errno result) {
        assertThat(errno).as("an earlier finish").isNull();
        errno = result;
    }
}
