package dev.binderemu.runtime.internal.parcel;

import android.os.BadParcelableException;
import android.os.NetworkOnMainThreadException;
import android.os.Parcel;
import android.os.Parcelable;
import android.os.ServiceSpecificException;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The exceptions that can cross in a reply. Each knows its code, and the fields that follow the common header. */
enum ExceptionKind {
    /** It comes first because such an exception may be of any other kind too. */
    PARCELABLE(-9, Parcelable.class, message -> new RuntimeException(message + " [missing Parcelable]")) {
        @Override
        boolean covers(Throwable e) {
            return super.covers(e) && NamedClasses.isPlatform(e.getClass().getName());
        }

        @Override
        void writeFields(Parcel parcel, Exception e) {
            ReplyExceptions.writeSized(
                    parcel, () -> parcel.writeParcelable((Parcelable) e, Parcelable.PARCELABLE_WRITE_RETURN_VALUE));
        }

        @Override
        Exception read(Parcel parcel, @Nullable String message) {
            Exception sent = parcel.readInt() > 0 ? parcel.readParcelable(null, Exception.class) : null;
            return sent == null ? super.read(parcel, message) : sent;
        }
    },
    SERVICE_SPECIFIC(-8, ServiceSpecificException.class, message -> new ServiceSpecificException(0, message)) {
        @Override
        void writeFields(Parcel parcel, Exception e) {
            parcel.writeInt(((ServiceSpecificException) e).errorCode);
        }

        @Override
        Exception read(Parcel parcel, @Nullable String message) {
            return new ServiceSpecificException(parcel.readInt(), message);
        }
    },
    BAD_PARCELABLE(-2, BadParcelableException.class, BadParcelableException::new),
    ILLEGAL_ARGUMENT(-3, IllegalArgumentException.class, IllegalArgumentException::new),
    ILLEGAL_STATE(-5, IllegalStateException.class, IllegalStateException::new),
    NETWORK_ON_MAIN_THREAD(-6, NetworkOnMainThreadException.class, message -> new NetworkOnMainThreadException()),
    NULL_POINTER(-4, NullPointerException.class, NullPointerException::new),
    SECURITY(-1, SecurityException.class, SecurityException::new),
    UNSUPPORTED_OPERATION(-7, UnsupportedOperationException.class, UnsupportedOperationException::new);

    private final int code;
    private final Class<?> type;

    @SuppressWarnings("ImmutableEnumChecker") // Each is a constructor.
    private final Function<@Nullable String, Exception> withMessage;

    ExceptionKind(int code, Class<?> type, Function<@Nullable String, Exception> withMessage) {
        this.code = code;
        this.type = type;
        this.withMessage = withMessage;
    }

    static Optional<ExceptionKind> of(Throwable e) {
        return Arrays.stream(values()).filter(kind -> kind.covers(e)).findFirst();
    }

    static Optional<ExceptionKind> ofCode(int code) {
        return Arrays.stream(values()).filter(kind -> kind.code == code).findFirst();
    }

    int code() {
        return code;
    }

    boolean covers(Throwable e) {
        return type.isInstance(e);
    }

    void writeFields(Parcel parcel, Exception e) {}

    Exception read(Parcel parcel, @Nullable String message) {
        return withMessage.apply(message);
    }
}
