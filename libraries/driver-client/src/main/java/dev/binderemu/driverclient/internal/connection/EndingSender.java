package dev.binderemu.driverclient.internal.connection;

import dev.binderemu.driverclient.internal.home.Endpoint;
import dev.binderemu.driverclient.internal.transport.FrameSocket;
import dev.binderemu.protocol.internal.identity.Credential;
import dev.binderemu.protocol.internal.wire.FormFields;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import dev.binderemu.protocol.internal.wire.Op;
import dev.binderemu.protocol.internal.wire.ProcessEnding;
import dev.binderemu.protocol.internal.wire.Section;
import java.io.EOFException;
import java.io.IOException;
import java.time.Duration;

/** Tells a driver how a process ends, which it cannot see for itself. */
public final class EndingSender {
    /** A driver that has stopped answering must not hold up a kill for long. */
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private EndingSender() {}

    /** Speaks of another process, without opening the device. That takes a privileged credential. */
    public static void tell(Endpoint driver, Credential teller, int pid, ProcessEnding ending, int status)
            throws IOException {
        ProcessConnection connection =
                new ProcessConnection(FrameSocket.connect(driver.resolve(), driver.tls()), PATIENCE);
        try {
            connection.start(new FormFields().with(FormFields.CREDENTIAL, teller.token()));
            tell(connection, pid, ending, status);
        } finally {
            connection.end(new EOFException("all has been said"));
        }
    }

    static void tell(ProcessConnection connection, int pid, ProcessEnding ending, int status) throws IOException {
        MessageWriter request = ProcessConnection.newRequest().request(Op.ENDING, 0, 0);
        request.add(Section.ARGUMENT, 0, ProcessEnding.BYTES)
                .putInt(pid)
                .putInt(ending.ordinal())
                .putInt(status);
        DriverErrnoException.check("ending", connection.call(request));
    }
}
