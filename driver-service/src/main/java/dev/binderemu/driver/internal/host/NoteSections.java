package dev.binderemu.driver.internal.host;

import dev.binderemu.driver.internal.core.record.AuthoredNote;
import dev.binderemu.driver.internal.core.record.CallRecord;
import dev.binderemu.driver.internal.insight.DriverMonitor;
import dev.binderemu.protocol.internal.note.CallNote;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.Section;
import org.jspecify.annotations.Nullable;

/** The notes that came with an ioctl. They are applied before it, since it may free the buffers that they are about. */
final class NoteSections {
    private static final int MAX_NOTES = 16;

    private NoteSections() {}

    /** A note that is malformed, or about no buffer of this process, is dropped and fails nothing. */
    static void apply(MessageReader request, ProcessSession session, DriverMonitor monitor) {
        int at = request.find(Section.NOTE, 0);
        for (int count = 0; at >= 0 && count < MAX_NOTES; count++) {
            CallRecord call = session.file.received(request.key(at));
            CallNote note = CallNote.parse(NameUpdates.textOf(request, at));
            if (note != null && (call != null || request.key(at) == CallNote.ABOUT_PROCESS)) {
                monitor.noted(call, new AuthoredNote(session.file.processLabel(), note));
            }
            at = request.find(Section.NOTE, at + 1);
        }
    }

    static @Nullable CallNote aboutSend(MessageReader request) {
        int at = request.find(Section.NOTE, 0);
        while (at >= 0 && request.key(at) != CallNote.ABOUT_SEND) {
            at = request.find(Section.NOTE, at + 1);
        }
        return at < 0 ? null : CallNote.parse(NameUpdates.textOf(request, at));
    }
}
