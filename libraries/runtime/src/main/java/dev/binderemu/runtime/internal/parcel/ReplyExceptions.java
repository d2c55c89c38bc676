package dev.binderemu.runtime.internal.parcel;

import android.os.BadParcelableException;
import android.os.NetworkOnMainThreadException;
import android.os.Parcel;
import android.os.Parcelable;
import android.os.RemoteException;
import android.os.ServiceSpecificException;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The header of a reply: zero, or an exception's code, message, stack trace and whatever its kind adds. */
public final class ReplyExceptions {
    private static final int SECURITY = -1;
    private static final int BAD_PARCELABLE = -2;
    private static final int ILLEGAL_ARGUMENT = -3;
    private static final int NULL_POINTER = -4;
    private static final int ILLEGAL_STATE = -5;
    private static final int NETWORK_MAIN_THREAD = -6;
    private static final int UNSUPPORTED_OPERATION = -7;
    private static final int SERVICE_SPECIFIC = -8;
    private static final int PARCELABLE = -9;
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
        if (e instanceof Parcelable && NamedClasses.isPlatform(e.getClass().getName())) {
            return PARCELABLE;
        } else if (e instanceof SecurityException) {
            return SECURITY;
        } else if (e instanceof BadParcelableException) {
            return BAD_PARCELABLE;
        } else if (e instanceof IllegalArgumentException) {
            return ILLEGAL_ARGUMENT;
        } else if (e instanceof NullPointerException) {
            return NULL_POINTER;
        } else if (e instanceof IllegalStateException) {
            return ILLEGAL_STATE;
        } else if (e instanceof NetworkOnMainThreadException) {
            return NETWORK_MAIN_THREAD;
        } else if (e instanceof UnsupportedOperationException) {
            return UNSUPPORTED_OPERATION;
        }
        return e instanceof ServiceSpecificException ? SERVICE_SPECIFIC : 0;
    }

    /** Throws an exception that cannot cross, which is how a call comes to end as an unknown transaction. */
    public static void write(Parcel parcel, Exception e) {
        int code = codeOf(e);
        parcel.writeInt(code);
        if (code == 0) {
            throw e instanceof RuntimeException unchecked ? unchecked : new RuntimeException(e);
        }
        parcel.writeString(e.getMessage());
        if (sendStackTraces) {
            writeSized(parcel, () -> parcel.writeString(topFrames(e)));
        } else {
            parcel.writeInt(0);
        }
        if (code == SERVICE_SPECIFIC) {
            parcel.writeInt(((ServiceSpecificException) e).errorCode);
        } else if (code == PARCELABLE) {
            writeSized(parcel, () -> parcel.writeParcelable((Parcelable) e, Parcelable.PARCELABLE_WRITE_RETURN_VALUE));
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
        Exception e = create(parcel, code, message);
        if (stackTrace != null) {
            Throwable remote = new RemoteException("Remote stack trace:\n" + stackTrace, null, false, false);
            try {
                e.initCause(remote);
            } catch (IllegalStateException hasCause) {
                e.addSuppressed(remote);
            }
        }
        ReplyExceptions.<RuntimeException>throwUnchecked(e);
    }

    private static Exception create(Parcel parcel, int code, @Nullable String message) {
        return switch (code) {
            case SECURITY -> new SecurityException(message);
            case BAD_PARCELABLE -> new BadParcelableException(message);
            case ILLEGAL_ARGUMENT -> new IllegalArgumentException(message);
            case NULL_POINTER -> new NullPointerException(message);
            case ILLEGAL_STATE -> new IllegalStateException(message);
            case NETWORK_MAIN_THREAD -> new NetworkOnMainThreadException();
            case UNSUPPORTED_OPERATION -> new UnsupportedOperationException(message);
            case SERVICE_SPECIFIC -> new ServiceSpecificException(parcel.readInt(), message);
            case PARCELABLE -> {
                Exception e = parcel.readInt() > 0 ? parcel.readParcelable(null, Exception.class) : null;
                yield e != null ? e : new RuntimeException(message + " [missing Parcelable]");
            }
            default -> new RuntimeException("Unknown exception code: " + code + " msg " + message);
        };
    }

    private static String topFrames(Exception e) {
        return Arrays.stream(e.getStackTrace())
                .limit(FRAMES_SENT)
                .map(frame -> "\tat " + frame + "\n")
                .collect(Collectors.joining());
    }

    /** The size counts itself. */
    private static void writeSized(Parcel parcel, Runnable content) {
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
