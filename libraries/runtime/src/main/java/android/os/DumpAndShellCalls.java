package android.os;

import android.util.Log;
import dev.binderemu.driverclient.internal.transport.QuietCloser;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** The serving side of the two calls that every {@link Binder} has for tools: dump and shell command. */
@NullMarked
final class DumpAndShellCalls {
    private DumpAndShellCalls() {}

    static void answerDump(Binder target, Parcel data, @Nullable Parcel reply) {
        ParcelFileDescriptor fd = data.readFileDescriptor();
        try {
            String[] args = data.createStringArray();
            if (fd != null) {
                target.dump(fd.getFileDescriptor(), args);
            }
        } finally {
            QuietCloser.close(fd);
        }
        if (reply != null) {
            reply.writeNoException();
        }
    }

    /** A dump that fails says so in its own output. Only a refusal also reaches the caller as an exception. */
    static void dump(Binder target, FileDescriptor fd, String @Nullable [] args) {
        PrintWriter writer = writerOn(fd);
        try {
            target.dump(fd, writer, args);
        } catch (SecurityException e) {
            writer.println("Security exception: " + e.getMessage());
            throw e;
        } catch (RuntimeException | Error e) {
            writer.println();
            writer.println("Exception occurred while dumping:");
            e.printStackTrace(writer);
        } finally {
            writer.flush();
        }
    }

    static void answerShellCommand(Binder target, Parcel data, @Nullable Parcel reply) throws RemoteException {
        ParcelFileDescriptor in = data.readFileDescriptor();
        ParcelFileDescriptor out = data.readFileDescriptor();
        ParcelFileDescriptor err = data.readFileDescriptor();
        try {
            String[] args = Objects.requireNonNullElse(data.createStringArray(), new String[0]);
            ShellCallback callback = ShellCallback.CREATOR.createFromParcel(data);
            ResultReceiver receiver = Objects.requireNonNull(ResultReceiver.CREATOR.createFromParcel(data));
            if (out != null) {
                target.shellCommand(
                        in == null ? null : in.getFileDescriptor(),
                        out.getFileDescriptor(),
                        (err == null ? out : err).getFileDescriptor(),
                        args,
                        callback,
                        receiver);
            }
        } finally {
            QuietCloser.close(in);
            QuietCloser.close(out);
            QuietCloser.close(err);
        }
        if (reply != null) {
            reply.writeNoException();
        }
    }

    static void runShellCommand(
            Binder target,
            @Nullable FileDescriptor in,
            @Nullable FileDescriptor out,
            @Nullable FileDescriptor err,
            String[] args,
            ResultReceiver receiver) {
        int result = -1;
        try (ParcelFileDescriptor input = in == null ? emptyInput() : ParcelFileDescriptor.dup(in);
                ParcelFileDescriptor output = ParcelFileDescriptor.dup(Objects.requireNonNull(out, "out"));
                ParcelFileDescriptor errors = ParcelFileDescriptor.dup(err == null ? out : err)) {
            result = target.handleShellCommand(input, output, errors, args);
        } catch (IOException e) {
            Log.e("Binder", "A shell command could not be given its descriptors", e);
        } finally {
            receiver.send(result, null);
        }
    }

    private static ParcelFileDescriptor emptyInput() throws IOException {
        ParcelFileDescriptor[] pipe = ParcelFileDescriptor.createPipe();
        pipe[1].close();
        return pipe[0];
    }

    /** It is flushed and never closed, since the descriptor is somebody else's. */
    static PrintWriter writerOn(FileDescriptor fd) {
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(fd), StandardCharsets.UTF_8)));
    }
}
