package dev.binderemu.driver.internal.host;

import dev.binderemu.driver.internal.core.record.CallRecord;
import dev.binderemu.driver.internal.insight.DriverMonitor;
import dev.binderemu.protocol.internal.wire.CallNote;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.Section;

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
            if (call != null && note != null) {
                monitor.noted(call, session.identity.pid(), note);
            }
            at = request.find(Section.NOTE, at + 1);
        }
    }
}
