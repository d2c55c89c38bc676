package dev.binderemu.runtime.internal.parcel;

import android.os.Parcel;
import android.os.RemoteException;
import dev.binderemu.protocol.internal.note.CallNote;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The header of a reply: zero, or an exception's code, message, stack trace and whatever its kind adds. */
public final class ReplyExceptions {
    private static final int APP_OPS_HEADER = -127;
    private static final int STRICT_MODE_HEADER = -128;

    private static final int FRAMES_SENT = 5;

    private static volatile boolean sendStackTraces;

    private ReplyExceptions() {}

    public static void setSendStackTraces(boolean enabled) {
        sendStackTraces = enabled;
    }

    /** Zero for an exception that cannot cross. */
    public static int codeOf(Throwable e) {
        return ExceptionKind.of(e).map(ExceptionKind::code).orElse(0);
    }

    /** Throws an exception that cannot cross, which is how a call comes to end as an unknown transaction. */
    public static void write(Parcel parcel, Exception e) {
        ExceptionKind kind = ExceptionKind.of(e).orElseThrow(() -> refuse(parcel, e));
        ParcelAccess.buffer(parcel).evidence().wrote(e);
        writeHeader(parcel, kind, e);
        kind.writeFields(parcel, e);
    }

    /** The Parcel is left saying that there was no exception, as Android's is. */
    private static RuntimeException refuse(Parcel parcel, Exception e) {
        parcel.writeNoException();
        return e instanceof RuntimeException unchecked ? unchecked : new RuntimeException(e);
    }

    private static void writeHeader(Parcel parcel, ExceptionKind kind, Exception e) {
        parcel.writeInt(kind.code());
        parcel.writeString(e.getMessage());
        if (sendStackTraces) {
            writeSized(parcel, () -> parcel.writeString(topFrames(e)));
        } else {
            parcel.writeInt(0);
        }
    }

    /** Reads the code, past the reports that Android's own services may put before it. */
    public static int readCode(Parcel parcel) {
        int code = parcel.readInt();
        if (code == APP_OPS_HEADER) {
            skipSized(parcel);
            code = parcel.readInt();
        }
        if (code == STRICT_MODE_HEADER) {
            skipSized(parcel);
            return 0;
        }
        return code;
    }

    /** Reads the rest of the header and throws the exception, even a checked one. */
    public static void readAndThrow(Parcel parcel, int code, @Nullable String message) {
        String stackTrace = parcel.readInt() > 0 ? parcel.readString() : null;
        Exception e = ExceptionKind.ofCode(code)
                .map(kind -> kind.read(parcel, message))
                .orElseGet(() -> new RuntimeException("Unknown exception code: " + code + " msg " + message));
        if (stackTrace != null) {
            Throwable remote = new RemoteException("Remote stack trace:\n" + stackTrace, null, false, false);
            try {
                e.initCause(remote);
            } catch (IllegalStateException hasCause) {
                e.addSuppressed(remote);
            }
        }
        CallNote origin = ParcelAccess.buffer(parcel).evidence().origin();
        if (origin != null) {
            RemoteStack.join(e, origin);
        }
        ReplyExceptions.<RuntimeException>throwUnchecked(e);
    }

    private static String topFrames(Exception e) {
        return Arrays.stream(e.getStackTrace())
                .limit(FRAMES_SENT)
                .map(frame -> "\tat " + frame + "\n")
                .collect(Collectors.joining());
    }

    /** The size counts itself. */
    static void writeSized(Parcel parcel, Runnable content) {
        ParcelBuffer buffer = ParcelAccess.buffer(parcel);
        int sizeAt = buffer.writePlaceholder();
        content.run();
        buffer.patchInt(sizeAt, buffer.position() - sizeAt);
    }

    private static void skipSized(Parcel parcel) {
        int size = parcel.readInt();
        if (size > Integer.BYTES) {
            parcel.setDataPosition(parcel.dataPosition() + Math.min(size - Integer.BYTES, parcel.dataAvail()));
        }
    }

    @SuppressWarnings("unchecked")
    private static <E extends Exception> void throwUnchecked(Exception e) throws E {
        throw (E) e;
    }
}
