package dev.binderemu.starter.internal.boot;

import dev.binderemu.driverclient.internal.transport.RefusedException;
import dev.binderemu.runtime.DeviceUnavailableException;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Says what to do about a device that start-up could not join. */
final class NoDeviceFailureAnalyzer extends AbstractFailureAnalyzer<DeviceUnavailableException> {
    private static final String NOT_RUNNING = """
            Start a device with `binder up` or `docker-compose up`, or name a running one with binder.home or \
            binder.endpoint. To wait longer for it, raise binder.startup-wait. To start without it and join when it \
            appears, set binder.required=false.""";
    private static final String TURNED_AWAY = """
            Set binder.credential to a credential that this device issued, or have its driver let guests in.""";

    @Override
    protected FailureAnalysis analyze(Throwable failure, DeviceUnavailableException cause) {
        return new FailureAnalysis(
                "The application could not join a Binder device. " + cause.getMessage(),
                cause.getCause() instanceof RefusedException ? TURNED_AWAY : NOT_RUNNING,
                cause);
    }
}
