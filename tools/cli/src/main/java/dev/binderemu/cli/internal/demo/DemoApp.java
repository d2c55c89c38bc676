package dev.binderemu.cli.internal.demo;

import dev.binderemu.cli.internal.CommandFailure;
import dev.binderemu.zygote.internal.AppInfo;
import dev.binderemu.zygote.internal.OutputSlice;
import dev.binderemu.zygote.internal.OutputSlice.Position;
import dev.binderemu.zygote.internal.remote.ZygoteClient;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** A forked app whose output is shown a line at a time, so that two apps' lines appear in the order of their causes. */
final class DemoApp {
    private final ZygoteClient zygote;
    private final AppInfo app;
    private final StringBuilder unshown = new StringBuilder();
    private Position position = Position.START;

    DemoApp(ZygoteClient zygote, AppInfo app) {
        this.zygote = zygote;
        this.app = app;
    }

    AppInfo info() {
        return app;
    }

    String nextLine() throws IOException {
        while (unshown.indexOf("\n") < 0) {
            OutputSlice slice = zygote.awaitOutput(app.pid(), position);
            position = slice.next();
            System.err.writeBytes(slice.stderr());
            unshown.append(new String(slice.stdout(), StandardCharsets.UTF_8));
            if (slice.exitStatus() != null && unshown.indexOf("\n") < 0) {
                throw new CommandFailure(
                        "The demo's " + app.name() + " ended early, with status " + slice.exitStatus() + ".");
            }
        }
        String line = unshown.substring(0, unshown.indexOf("\n"));
        unshown.delete(0, line.length() + 1);
        return line;
    }
}
