package dev.binderemu.driver.internal.host;

import dev.binderemu.driver.internal.insight.InterfaceNames;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.Section;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The names that came with an ioctl. They are applied after it, since it may be what makes their objects known. */
final class NameUpdates {
    private static final NameUpdates NONE = new NameUpdates(List.of());
    private static final int MAX_TEXT_BYTES = 64 << 10;

    private final List<Naming> nameUpdates;

    private record Naming(Section kind, long key, String text) {}

    private NameUpdates(List<Naming> nameUpdates) {
        this.nameUpdates = nameUpdates;
    }

    static NameUpdates in(MessageReader request) {
        if (request.find(Section.OBJECT_NAMES, 0) < 0
                && request.find(Section.SERVICE_NAME, 0) < 0
                && request.find(Section.SIGNATURES, 0) < 0) {
            return NONE;
        }
        List<Naming> found = new ArrayList<>();
        for (Section kind : List.of(Section.OBJECT_NAMES, Section.SERVICE_NAME, Section.SIGNATURES)) {
            for (int at = request.find(kind, 0); at >= 0; at = request.find(kind, at + 1)) {
                found.add(new Naming(kind, request.key(at), textOf(request, at)));
            }
        }
        return new NameUpdates(found);
    }

    static String textOf(MessageReader request, int section) {
        ByteBuffer text = request.bytes(section);
        text.limit(Math.min(text.limit(), MAX_TEXT_BYTES));
        return StandardCharsets.UTF_8.decode(text).toString();
    }

    void applyTo(ProcessSession session) {
        if (this == NONE) {
            return;
        }
        for (Naming naming : nameUpdates) {
            if (naming.kind == Section.SERVICE_NAME) {
                session.file.nameService((int) naming.key, InterfaceNames.shorten(naming.text));
            } else if (naming.kind == Section.SIGNATURES) {
                session.interfaceNames.addSignatures(naming.text);
            } else {
                session.interfaceNames.describe(session.file.label(naming.key), naming.text);
            }
        }
    }
}
