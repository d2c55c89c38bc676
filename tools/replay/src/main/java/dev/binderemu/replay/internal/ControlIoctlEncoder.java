package dev.binderemu.replay.internal;

import dev.binderemu.protocol.internal.abi.Ioctl;
import dev.binderemu.protocol.internal.abi.ObjectType;
import dev.binderemu.protocol.internal.abi.Return;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import dev.binderemu.protocol.internal.wire.Op;
import dev.binderemu.protocol.internal.wire.Section;
import dev.binderemu.replay.internal.script.Step;
import java.nio.ByteBuffer;
import java.util.List;

/** The ioctls other than {@code BINDER_WRITE_READ}. The numbers are offsets into their UAPI structs. */
final class ControlIoctlEncoder {
    /** {@code _IO('b', 99)}. */
    private static final int UNKNOWN = 'b' << 8 | 99;

    private ControlIoctlEncoder() {}

    static MessageWriter encode(int tid, Step.Control control) {
        Ioctl ioctl = control.request();
        if (ioctl == null) {
            return new MessageWriter(0).request(Op.IOCTL, tid, UNKNOWN);
        }
        MessageWriter request = new MessageWriter(0).request(Op.IOCTL, tid, ioctl.code());
        ByteBuffer struct = request.add(Section.ARGUMENT, 0, ioctl.size());
        List<Long> fields = control.fields();
        switch (ioctl) {
            case BINDER_SET_CONTEXT_MGR_EXT -> {
                struct.putInt(ObjectType.BINDER.tag()).putInt(fields.get(2).intValue());
                struct.putLong(fields.get(0)).putLong(fields.get(1));
            }
            case BINDER_GET_NODE_DEBUG_INFO -> struct.putLong(fields.get(0));
            default -> fields.forEach(field -> struct.putInt(field.intValue()));
        }
        return request;
    }

    static String print(Step.Control control, MessageReader response) {
        Ioctl ioctl = control.request();
        if (ioctl == null || response.code() != 0) {
            return "";
        }
        ByteBuffer struct = response.argument();
        return switch (ioctl) {
            case BINDER_VERSION -> " version=" + struct.getInt(0);
            case BINDER_GET_NODE_INFO_FOR_REF -> " strong=" + struct.getInt(4) + " weak=" + struct.getInt(8);
            case BINDER_GET_FROZEN_INFO -> " sync_recv=" + struct.getInt(4) + " async_recv=" + struct.getInt(8);
            case BINDER_GET_NODE_DEBUG_INFO ->
                " ptr=0x%x cookie=0x%x strong=%s weak=%s"
                        .formatted(struct.getLong(0), struct.getLong(8), struct.getInt(16), struct.getInt(20));
            case BINDER_GET_EXTENDED_ERROR ->
                " id=%s command=%s param=%s".formatted(struct.getInt(0), Return.of(struct.getInt(4)), struct.getInt(8));
            default -> "";
        };
    }
}
