package dev.binderemu.support.internal;

import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.web.server.PortInUseException;
import org.springframework.core.NestedExceptionUtils;
import reactor.netty.ChannelBindException;

/** A service did not start. The message is one line that says why, and what to do. */
public final class ServiceStartException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ServiceStartException(String service, Throwable failure) {
        super("The " + service + " cannot start: " + reason(failure).replace('\n', ' '), failure);
    }

    private static String reason(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof UncheckedIOException || cause instanceof BindException) {
                return cause.getMessage() + detail(cause);
            }
            String port = portProblem(cause);
            if (port != null) {
                return port;
            }
        }
        return NestedExceptionUtils.getMostSpecificCause(failure).toString();
    }

    private static String detail(Throwable cause) {
        return cause instanceof UncheckedIOException
                ? ""
                : ": " + NestedExceptionUtils.getMostSpecificCause(cause).getMessage();
    }

    private static @Nullable String portProblem(Throwable cause) {
        if (cause instanceof PortInUseException inUse) {
            return inUse(inUse.getPort());
        }
        if (cause instanceof ChannelBindException bind) {
            String why = String.valueOf(
                    NestedExceptionUtils.getMostSpecificCause(bind).getMessage());
            return why.contains("Cannot assign") || why.contains("(-99)")
                    ? bind.localHost() + " is not an address of this machine. Check binder.address."
                    : inUse(bind.localPort());
        }
        return null;
    }

    private static String inUse(int port) {
        return "port " + port + " is in use. Stop what is using it, or start the device with --random-ports.";
    }
}
