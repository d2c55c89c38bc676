package android.system;

import java.io.IOException;
import java.net.SocketException;
import java.util.Objects;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** A system call failed with the number in {@link #errno}. */
public final class ErrnoException extends Exception {
    private static final long serialVersionUID = 1L;

    public final int errno;

    public ErrnoException(String functionName, int errno) {
        this(functionName, errno, null);
    }

    public ErrnoException(String functionName, int errno, Throwable cause) {
        super(describe(functionName, errno, cause), cause);
        this.errno = errno;
    }

    /** Always throws. The return type lets a caller write {@code throw e.rethrowAsIOException()}. */
    public @NonNull IOException rethrowAsIOException() throws IOException {
        throw new IOException(getMessage(), this);
    }

    /** Always throws, like {@link #rethrowAsIOException()}. */
    public @NonNull SocketException rethrowAsSocketException() throws SocketException {
        SocketException failure = new SocketException(getMessage());
        failure.initCause(this);
        throw failure;
    }

    private static String describe(String functionName, int errno, @Nullable Throwable cause) {
        String failed = functionName + " failed: ";
        String name = Objects.requireNonNullElse(OsConstants.errnoName(errno), "errno " + errno);
        String detail = cause == null ? null : cause.getMessage();
        return failed + name + (detail == null ? "" : " (" + detail.replace(failed, "") + ")");
    }
}
