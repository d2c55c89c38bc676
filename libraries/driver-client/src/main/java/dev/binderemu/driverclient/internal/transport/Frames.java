package dev.binderemu.driverclient.internal.transport;

import dev.binderemu.protocol.internal.wire.FormFields;
import dev.binderemu.protocol.internal.wire.MalformedMessageException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/**
 * The few RSocket 1.0 frames that a binder thread needs, read and written in place.
 *
 * <p>A thread has one request in flight and waits for it, so a reactive client's queues and hand-offs would buy it
 * nothing and cost more than the call. Every method leaves a buffer's position alone and ignores its byte order.
 */
public final class Frames {
    public static final int HEADER_BYTES = 6;
    public static final int MAX_SETUP_BYTES = 8192;

    public static final int SETUP = 0x01;
    public static final int KEEPALIVE = 0x03;
    public static final int REQUEST_RESPONSE = 0x04;
    public static final int PAYLOAD = 0x0a;
    public static final int ERROR = 0x0b;

    public static final int FLAG_NEXT_COMPLETE = 0x60;
    public static final int FLAG_RESPOND = 0x80;

    public static final int REJECTED_SETUP = 0x003;
    public static final int CONNECTION_ERROR = 0x101;

    private static final int SETUP_FIXED_BYTES = HEADER_BYTES + 12;
    private static final int VERSION_1_0 = 1 << 16;

    private Frames() {}

    public static void putHeader(ByteBuffer buffer, int at, int streamId, int type, int flags) {
        putInt(buffer, at, streamId);
        buffer.put(at + 4, (byte) (type << 2 | flags >> 8)).put(at + 5, (byte) flags);
    }

    public static int streamId(ByteBuffer buffer, int at) {
        int value = buffer.getInt(at);
        return buffer.order() == ByteOrder.BIG_ENDIAN ? value : Integer.reverseBytes(value);
    }

    public static int type(ByteBuffer buffer, int at) {
        return (buffer.get(at + 4) & 0xff) >> 2;
    }

    /** A client's stream ids are odd, and start again after the last. */
    public static int nextStreamId(int previous) {
        return previous + 2 & Integer.MAX_VALUE;
    }

    public static byte[] setup(int keepAliveMillis, int lifetimeMillis, FormFields fields) {
        return setup(keepAliveMillis, lifetimeMillis, FormFields.MIME_TYPE, FormFields.MIME_TYPE, fields.encode());
    }

    public static byte[] setup(
            int keepAliveMillis, int lifetimeMillis, String metadataType, String dataType, String text) {
        byte[] metadataName = prefixed(metadataType);
        byte[] dataName = prefixed(dataType);
        byte[] data = utf8(text);
        ByteBuffer frame = start(SETUP, 0, 12 + metadataName.length + dataName.length + data.length);
        frame.putInt(VERSION_1_0).putInt(keepAliveMillis).putInt(lifetimeMillis);
        return frame.put(metadataName).put(dataName).put(data).array();
    }

    /** A MIME type or a route, behind one byte of length. */
    public static byte[] prefixed(String name) {
        byte[] bytes = utf8(name);
        return ByteBuffer.allocate(1 + bytes.length)
                .put((byte) bytes.length)
                .put(bytes)
                .array();
    }

    /** Judges a connection's first frame by its length alone, before any room is made for it. */
    public static void checkSetupLength(int length) {
        if (length > MAX_SETUP_BYTES) {
            throw new MalformedMessageException("a connection starts with a SETUP frame of at most 8 KiB");
        }
    }

    /** The fields of a SETUP frame that has no flags set. */
    public static FormFields setupFields(ByteBuffer buffer, int at, int length) {
        int data = setupData(buffer, at, length);
        return FormFields.parse(text(buffer, at + data, length - data));
    }

    /** How far into a SETUP frame its MIME types end. */
    public static int setupData(ByteBuffer buffer, int at, int length) {
        int data = SETUP_FIXED_BYTES;
        for (int mimeType = 0; mimeType < 2; mimeType++) {
            data += data < length ? 1 + (buffer.get(at + data) & 0xff) : 1;
        }
        if (data > length || type(buffer, at) != SETUP) {
            throw new MalformedMessageException("a connection starts with a whole SETUP frame");
        }
        return data;
    }

    public static byte[] keepAlive() {
        return start(KEEPALIVE, FLAG_RESPOND, Long.BYTES).array();
    }

    static boolean asksForKeepAlive(ByteBuffer frame) {
        return type(frame, 0) == KEEPALIVE && (frame.get(HEADER_BYTES - 1) & FLAG_RESPOND) != 0;
    }

    /** It has the question's data. Its position is 0, since these connections are never resumed. */
    static byte[] keepAliveAnswer(ByteBuffer question) {
        int data = Math.min(question.limit(), HEADER_BYTES + Long.BYTES);
        int length = question.limit() - data;
        return start(KEEPALIVE, 0, Long.BYTES + length)
                .putLong(0)
                .put(question.slice(data, length))
                .array();
    }

    /** An error of the whole connection. */
    public static byte[] error(int code, String message) {
        byte[] text = utf8(message);
        return start(ERROR, 0, Integer.BYTES + text.length)
                .putInt(code)
                .put(text)
                .array();
    }

    public static String errorText(ByteBuffer buffer, int at, int length) {
        int skip = Math.min(length, HEADER_BYTES + Integer.BYTES);
        return text(buffer, at + skip, length - skip);
    }

    private static ByteBuffer start(int type, int flags, int bodyLength) {
        ByteBuffer frame = ByteBuffer.allocate(HEADER_BYTES + bodyLength);
        putHeader(frame, 0, 0, type, flags);
        return frame.position(HEADER_BYTES);
    }

    private static void putInt(ByteBuffer buffer, int at, int value) {
        buffer.putInt(at, buffer.order() == ByteOrder.BIG_ENDIAN ? value : Integer.reverseBytes(value));
    }

    private static String text(ByteBuffer buffer, int at, int length) {
        return StandardCharsets.UTF_8.decode(buffer.slice(at, length)).toString();
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
