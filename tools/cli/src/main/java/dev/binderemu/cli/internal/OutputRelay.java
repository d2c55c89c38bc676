package dev.binderemu.cli.internal;

import dev.binderemu.zygote.internal.OutputSlice;
import dev.binderemu.zygote.internal.OutputSlice.Position;
import dev.binderemu.zygote.internal.remote.ZygoteClient;
import java.io.EOFException;
import java.io.IOException;
import java.net.SocketException;

/** Copies an app's standard output and error to this command's, byte for byte. */
public record OutputRelay(ZygoteClient zygote, int pid) {
    /** Copies what there is now. */
    public OutputSlice soFar() throws IOException {
        return print(zygote.readOutput(pid, Position.START));
    }

    /** Copies until the app has ended, and returns its exit status. */
    public int untilEnd() throws IOException {
        try {
            OutputSlice slice = print(zygote.awaitOutput(pid, Position.START));
            while (slice.exitStatus() == null) {
                slice = print(zygote.awaitOutput(pid, slice.next()));
            }
            return slice.exitStatus();
        } catch (EOFException | SocketException e) {
            throw new CommandFailure("The zygote has stopped, and process " + pid + " with it.", e);
        }
    }

    private static OutputSlice print(OutputSlice slice) {
        if (slice.dropped() > 0) {
            System.err.println(CommandFailure.PREFIX + slice.dropped() + " earlier bytes are no longer kept.");
        }
        System.out.writeBytes(slice.stdout());
        if (System.out.checkError()) {
            throw new CommandFailure("Cannot write to standard output.");
        }
        System.err.writeBytes(slice.stderr());
        System.err.flush();
        return slice;
    }
}
