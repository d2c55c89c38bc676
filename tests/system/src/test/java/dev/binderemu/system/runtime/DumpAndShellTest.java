package dev.binderemu.system.runtime;

import static dev.binderemu.system.runtime.Calls.take;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.os.Binder;
import android.os.Bundle;
import android.os.IBinder;
import android.os.ParcelFileDescriptor;
import android.os.Process;
import android.os.ResultReceiver;
import android.os.ShellCallback;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;

class DumpAndShellTest extends SharedDevice {
    private interface Writing {
        void to(FileDescriptor out) throws Exception;
    }

    /** Reads to the end, so it returns only if the service has closed its copies of the descriptor. */
    private static String outputOf(Writing writing) throws Exception {
        ParcelFileDescriptor[] pipe = ParcelFileDescriptor.createPipe();
        try (InputStream in = new ParcelFileDescriptor.AutoCloseInputStream(pipe[0])) {
            try (ParcelFileDescriptor out = pipe[1]) {
                writing.to(out.getFileDescriptor());
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static final class Tool extends Binder {
        @Override
        protected void dump(FileDescriptor fd, PrintWriter out, String[] args) {
            out.print("uid " + getCallingUid() + " wants " + args[0]);
        }

        @Override
        public int handleShellCommand(
                ParcelFileDescriptor in, ParcelFileDescriptor out, ParcelFileDescriptor err, String[] args) {
            PrintWriter writer = new PrintWriter(new FileOutputStream(out.getFileDescriptor()));
            writer.append("ran ").append(args[0]).flush();
            return 7;
        }
    }

    @Test
    void aDumpIsWrittenToTheCallersPipe() throws Exception {
        IBinder tool = device.connect(server, new Tool(), client);
        String expected = "uid " + client.uid() + " wants größe";

        assertThat(outputOf(out -> tool.dump(out, new String[] {"größe"}))).isEqualTo(expected);
        assertThat(outputOf(out -> tool.dumpAsync(out, new String[] {"größe"}))).isEqualTo(expected);
    }

    @Test
    void aDumpThatFailsSaysSoInItsOutput() throws Exception {
        IBinder tool = device.connect(server, new Tool(), client);

        assertThat(outputOf(out -> tool.dump(out, new String[0])))
                .contains("Exception occurred while dumping", "ArrayIndexOutOfBounds");
    }

    @Test
    void aShellCommandRunsForTheShellAndNotForAnApp() throws Exception {
        BlockingQueue<Integer> statuses = new LinkedBlockingQueue<>();
        ResultReceiver receiver = new ResultReceiver(null) {
            @Override
            protected void onReceiveResult(int status, Bundle ignored) {
                statuses.add(status);
            }
        };
        String[] args = {"help"};
        IBinder forShell = device.connect(server, new Tool(), device.withUid(Process.SHELL_UID));
        IBinder forApp = device.connect(server, new Tool(), client);

        assertThat(outputOf(out -> forShell.shellCommand(out, out, out, args, new ShellCallback(), receiver)))
                .isEqualTo("ran help");
        assertThat(take(statuses)).isEqualTo(7);
        assertThatThrownBy(() -> outputOf(out -> forApp.shellCommand(out, out, out, args, null, receiver)))
                .isInstanceOf(SecurityException.class);
        assertThat(take(statuses)).isEqualTo(-1);
    }
}
