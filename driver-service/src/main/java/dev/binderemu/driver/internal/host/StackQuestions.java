package dev.binderemu.driver.internal.host;

import dev.binderemu.driver.internal.insight.stack.StackSource;
import dev.binderemu.protocol.internal.abi.Errno;
import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.Op;
import dev.binderemu.protocol.internal.wire.Section;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The {@link Op#STACKS} requests that wait, and the questions that are open. The host's lock guards them. */
final class StackQuestions implements StackSource {
    private final DriverHost host;
    private final Map<ProcessSession, State> states = new HashMap<>();

    private sealed interface State {}

    private record Listening(Responder responder) implements State {}

    private record Asked(Question question, int maxBytes) implements State {}

    StackQuestions(DriverHost host) {
        this.host = host;
    }

    void serve(ProcessSession session, MessageReader request, Responder responder) {
        State before = states.put(session, new Listening(responder));
        if (before instanceof Asked asked) {
            asked.question.answer().complete(reportsIn(request, asked.maxBytes));
        } else if (before instanceof Listening replaced) {
            dismiss(replaced);
        }
    }

    private static List<String> reportsIn(MessageReader request, int maxBytes) {
        List<String> reports = new ArrayList<>();
        int room = maxBytes;
        for (int at = request.find(Section.TEXT, 0); at >= 0; at = request.find(Section.TEXT, at + 1)) {
            ByteBuffer text = request.bytes(at);
            room -= text.remaining();
            if (room < 0) {
                break;
            }
            reports.add(StandardCharsets.UTF_8.decode(text).toString());
        }
        return reports;
    }

    @Override
    public @Nullable Question ask(int pid, List<Integer> tids, int maxBytes) {
        for (Map.Entry<ProcessSession, State> entry : states.entrySet()) {
            if (entry.getKey().identity.pid() == pid) {
                if (entry.getValue() instanceof Listening listening) {
                    entry.setValue(ask(listening.responder, tids, maxBytes));
                }
                return ((Asked) entry.getValue()).question;
            }
        }
        return null;
    }

    private Asked ask(Responder responder, List<Integer> tids, int maxBytes) {
        ByteBuffer argument = responder
                .writer()
                .response(Errno.OK, 0, maxBytes)
                .add(Section.ARGUMENT, 0, tids.size() * Integer.BYTES);
        tids.forEach(argument::putInt);
        host.post(responder);
        return new Asked(new Question(host.insight().now(), System.nanoTime(), new CompletableFuture<>()), maxBytes);
    }

    void end(ProcessSession session) {
        State last = states.remove(session);
        if (last instanceof Asked asked) {
            asked.question.answer().complete(List.of());
        } else if (last instanceof Listening listening && !session.own.isOrphan()) {
            dismiss(listening);
        }
    }

    private void dismiss(Listening listening) {
        listening.responder.writer().response(Errno.OK, 0, 0);
        host.post(listening.responder);
    }
}
