package dev.binderemu.runtime.internal.parcel;

import android.os.Parcel;
import dev.binderemu.protocol.internal.note.CallNote;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A stack trace as the text of a note, and its way back into the exception that a caller gets. */
public final class RemoteStack {
    private static final String RUNTIME = "dev.binderemu.runtime.internal.";
    private static final String DISPATCHER = RUNTIME + "ipc.CallDispatcher";
    private static final String CAUSED_BY = "Caused by: ";
    private static final Pattern FRAME = Pattern.compile("\tat ([^(]+)\\.([^.(]+)\\((.*?)(?::(\\d{1,9}))?\\)");
    private static final int MAX_FRAMES = 64;
    private static final int MAX_FRAMES_OF_CAUSE = 12;
    private static final int MAX_CAUSES = 4;
    private static final int MAX_MESSAGE_CHARS = 500;

    private RemoteStack() {}

    /** A cause that stayed in the service's process. */
    private static final class RemoteCause extends Throwable {
        private static final long serialVersionUID = 1;

        RemoteCause(String line) {
            super(line);
        }

        @Override
        public String toString() {
            return "In the service, caused by: " + getMessage();
        }
    }

    /** @param sensitive whether the messages are left out, since they may repeat the call's arguments */
    public static String format(Throwable thrown, boolean sensitive) {
        StringBuilder text = new StringBuilder();
        try {
            Throwable next = thrown;
            for (int depth = 0; next != null && depth <= MAX_CAUSES; depth++) {
                text.append(depth == 0 ? "" : CAUSED_BY)
                        .append(heading(next, sensitive))
                        .append('\n');
                appendFrames(text, next.getStackTrace(), depth == 0 ? MAX_FRAMES : MAX_FRAMES_OF_CAUSE);
                next = next.getCause() == null ? remoteCauseOf(next) : next.getCause();
            }
        } catch (RuntimeException e) {
            // Android would not have asked the app's exception for all this, so the call must not notice.
        }
        return text.toString();
    }

    private static @Nullable Throwable remoteCauseOf(Throwable thrown) {
        return Arrays.stream(thrown.getSuppressed())
                .filter(RemoteCause.class::isInstance)
                .findFirst()
                .orElse(null);
    }

    private static String heading(Throwable thrown, boolean sensitive) {
        if (thrown instanceof RemoteCause && !sensitive) {
            return String.valueOf(thrown.getMessage());
        }
        String message = sensitive ? null : thrown.getMessage();
        String name = thrown.getClass().getName();
        return message == null
                ? name
                : name + ": "
                        + message.substring(0, Math.min(message.length(), MAX_MESSAGE_CHARS))
                                .replaceAll("\\R", " ");
    }

    /** The frames beneath the called object are the same in every call. */
    private static void appendFrames(StringBuilder text, StackTraceElement[] frames, int limit) {
        List<StackTraceElement> own = withoutRuntime(frames)
                .takeWhile(frame -> !frame.getClassName().equals(DISPATCHER))
                .toList();
        for (StackTraceElement frame : own.subList(0, Math.min(own.size(), limit))) {
            text.append("\tat ").append(frame.getClassName()).append('.').append(frame.getMethodName());
            text.append('(').append(Objects.requireNonNullElse(frame.getFileName(), "Unknown Source"));
            text.append(frame.getLineNumber() < 0 ? "" : ":" + frame.getLineNumber())
                    .append(")\n");
        }
        if (own.size() > limit) {
            text.append("\t... ").append(own.size() - limit).append(" more\n");
        }
    }

    private static Stream<StackTraceElement> withoutRuntime(StackTraceElement[] frames) {
        return Arrays.stream(frames).dropWhile(frame -> frame.getClassName().startsWith(RUNTIME));
    }

    /**
     * Puts the service's frames above the caller's, with one between them that names the service's process. The
     * service's causes become suppressed exceptions, so that {@code getCause} gives what it gives on Android.
     */
    static void join(Exception received, CallNote origin) {
        String[] parts = origin.stack().split("\n" + CAUSED_BY, MAX_CAUSES + 1);
        StackTraceElement boundary = new StackTraceElement("binder", "call", "to " + origin.text(), -1);
        Stream<StackTraceElement> local = Arrays.stream(received.getStackTrace())
                .dropWhile(frame -> !frame.getClassName().equals(Parcel.class.getName()));
        received.setStackTrace(Stream.of(framesIn(parts[0]), Stream.of(boundary), local)
                .flatMap(frames -> frames)
                .toArray(StackTraceElement[]::new));
        Throwable effect = received;
        for (int index = 1; index < parts.length; index++) {
            RemoteCause cause = new RemoteCause(parts[index].lines().findFirst().orElse(""));
            cause.setStackTrace(framesIn(parts[index]).toArray(StackTraceElement[]::new));
            effect.addSuppressed(cause);
            effect = cause;
        }
    }

    private static Stream<StackTraceElement> framesIn(String text) {
        return text.lines()
                .map(FRAME::matcher)
                .filter(Matcher::matches)
                .map(frame -> new StackTraceElement(
                        frame.group(1),
                        frame.group(2),
                        frame.group(3),
                        frame.group(4) == null ? -1 : Integer.parseInt(frame.group(4))));
    }
}
