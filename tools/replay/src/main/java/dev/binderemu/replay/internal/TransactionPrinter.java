package dev.binderemu.replay.internal;

import static java.util.Objects.requireNonNull;

import dev.binderemu.protocol.internal.abi.BufferObject;
import dev.binderemu.protocol.internal.abi.FdArrayObject;
import dev.binderemu.protocol.internal.abi.FlatObject;
import dev.binderemu.protocol.internal.abi.ObjectType;
import dev.binderemu.protocol.internal.abi.TransactionData;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.Section;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/** Prints a received transaction from the bytes that the driver put into the mapping, following its pointers. */
final class TransactionPrinter {
    private final MessageReader response;
    private final TransactionData header;
    private final List<Received> objects = new ArrayList<>();

    /** Where the data after the last object starts. */
    private long end;

    private record Received(ObjectType type, ByteBuffer bytes) {
        boolean hasFlags() {
            return bytes.getInt(FlatObject.FLAGS) != 0;
        }

        boolean isChildOf(int index) {
            return type == ObjectType.PTR
                    ? hasFlags() && bytes.getLong(BufferObject.PARENT) == index
                    : type == ObjectType.FDA && bytes.getLong(FdArrayObject.PARENT) == index;
        }
    }

    TransactionPrinter(MessageReader response, TransactionData header) {
        this.response = response;
        this.header = header;
        ByteBuffer offsets = memory(header.offsets(), header.offsetsSize());
        while (offsets.hasRemaining()) {
            long offset = offsets.getLong();
            ObjectType type = requireNonNull(ObjectType.of(
                    memory(header.buffer() + offset, Integer.BYTES).getInt()));
            objects.add(new Received(type, memory(header.buffer() + offset, type.size())));
            end = offset + type.size();
        }
    }

    String print() {
        StringJoiner listed = new StringJoiner(",", " objects=", "").setEmptyValue("");
        IntStream.range(0, objects.size()).mapToObj(this::object).forEach(listed::add);
        return " ptr=0x%x cookie=0x%x code=%s flags=0x%x pid=%s uid=%s buffer=0x%x data_size=%s%s crc=%08x"
                .formatted(
                        header.target(),
                        header.cookie(),
                        Integer.toUnsignedString(header.code()),
                        header.flags(),
                        header.senderPid(),
                        header.senderUid(),
                        header.buffer() - ScenarioProcess.MAPPING,
                        header.dataSize(),
                        listed,
                        crc(header.buffer() + end, header.dataSize() - end));
    }

    String securityContext(long address) {
        int length = 0;
        while (memory(address + length, 1).get() != 0) {
            length++;
        }
        return " secctx=0x%x:%s"
                .formatted(address - ScenarioProcess.MAPPING, StandardCharsets.UTF_8.decode(memory(address, length)));
    }

    private String object(int index) {
        Received object = objects.get(index);
        ByteBuffer bytes = object.bytes();
        String flags = object.hasFlags() ? ":0x%x".formatted(bytes.getInt(FlatObject.FLAGS)) : "";
        return object.type().name().toLowerCase(Locale.ROOT)
                + switch (object.type()) {
                    case BINDER, WEAK_BINDER ->
                        ":0x%x:0x%x%s"
                                .formatted(bytes.getLong(FlatObject.VALUE), bytes.getLong(FlatObject.COOKIE), flags);
                    case HANDLE, WEAK_HANDLE -> ":" + bytes.getInt(FlatObject.VALUE) + flags;
                    case FD -> file(bytes.getInt(FlatObject.VALUE));
                    case PTR -> pointer(object, index);
                    case FDA -> fileArray(bytes);
                };
    }

    private String pointer(Received object, int index) {
        ByteBuffer bytes = object.bytes();
        long address = bytes.getLong(BufferObject.ADDRESS);
        String text = ":%s:at=0x%x".formatted(bytes.getLong(BufferObject.LENGTH), address - ScenarioProcess.MAPPING);
        if (object.hasFlags()) {
            long link = memory(
                            addressOf(bytes.getLong(BufferObject.PARENT)) + bytes.getLong(BufferObject.PARENT_OFFSET),
                            Long.BYTES)
                    .getLong();
            text += ":link=0x%x".formatted(link - ScenarioProcess.MAPPING);
        }
        // A parent holds addresses and descriptors, which differ from run to run on Linux.
        boolean isParent = objects.stream().anyMatch(other -> other.isChildOf(index));
        return isParent ? text : text + ":crc=%08x".formatted(crc(address, bytes.getLong(BufferObject.LENGTH)));
    }

    private String fileArray(ByteBuffer bytes) {
        long address = addressOf(bytes.getLong(FdArrayObject.PARENT)) + bytes.getLong(FdArrayObject.PARENT_OFFSET);
        ByteBuffer fds = memory(address, bytes.getLong(FdArrayObject.COUNT) * Integer.BYTES);
        StringBuilder names = new StringBuilder();
        while (fds.hasRemaining()) {
            names.append(file(fds.getInt()));
        }
        return names.toString();
    }

    private String file(int fd) {
        for (int at = response.find(Section.FILE, 0); at >= 0; at = response.find(Section.FILE, at + 1)) {
            if (response.key(at) == fd) {
                return ":" + StandardCharsets.UTF_8.decode(response.bytes(at));
            }
        }
        return ":closed";
    }

    private long addressOf(long parent) {
        return objects.get((int) parent).bytes().getLong(BufferObject.ADDRESS);
    }

    private long crc(long address, long length) {
        CRC32 crc = new CRC32();
        crc.update(memory(address, length));
        return crc.getValue();
    }

    private ByteBuffer memory(long address, long length) {
        return requireNonNull(response.memory(address, (int) length), "the driver pointed outside what it delivered");
    }
}
