package dev.binderemu.driver.internal.host;

import dev.binderemu.driver.internal.insight.Vocabulary;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.Section;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The names that came with an ioctl. They are applied after it, since it may be what makes their objects known. */
final class Namings {
    private static final Namings NONE = new Namings(List.of());
    private static final int MAX_TEXT_BYTES = 64 << 10;

    private final List<Naming> namings;

    private record Naming(Section kind, long key, String text) {}

    private Namings(List<Naming> namings) {
        this.namings = namings;
    }

    static Namings in(MessageReader request) {
        if (request.find(Section.OBJECT_NAMES, 0) < 0 && request.find(Section.SERVICE_NAME, 0) < 0) {
            return NONE;
        }
        List<Naming> found = new ArrayList<>();
        for (Section kind : List.of(Section.OBJECT_NAMES, Section.SERVICE_NAME)) {
            for (int at = request.find(kind, 0); at >= 0; at = request.find(kind, at + 1)) {
                ByteBuffer text = request.bytes(at);
                text.limit(Math.min(text.limit(), MAX_TEXT_BYTES));
                found.add(new Naming(
                        kind,
                        request.key(at),
                        StandardCharsets.UTF_8.decode(text).toString()));
            }
        }
        return new Namings(found);
    }

    void applyTo(Session session) {
        if (this == NONE) {
            return;
        }
        for (Naming naming : namings) {
            if (naming.kind == Section.SERVICE_NAME) {
                session.file.nameService((int) naming.key, Vocabulary.shorten(naming.text));
            } else {
                session.vocabulary.describe(session.file.nameplate(naming.key), naming.text);
            }
        }
    }
}
