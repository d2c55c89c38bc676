package dev.binderemu.cli.internal.apps;

import dev.binderemu.activity.internal.report.ActivitySnapshot;
import dev.binderemu.cli.internal.CommandFailure;
import dev.binderemu.cli.internal.RunningDevice;
import dev.binderemu.cli.internal.shell.DaemonTask;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Asks for the activity manager's state in the background, so that a silent manager cannot hold a command up. */
public final class AppsQuery {
    /** On top of the time that the command has spent with the other services. */
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    private final @Nullable Future<ActivitySnapshot> answer;

    public AppsQuery(RunningDevice device) {
        boolean present = device.home().find(ServiceRecord.Kind.ACTIVITY, "").isPresent();
        answer = present ? DaemonTask.start("apps-query", () -> require(device)) : null;
    }

    /** For a command that has nothing to show without it. */
    public static ActivitySnapshot require(RunningDevice device) throws IOException {
        ServiceRecord manager = device.home()
                .find(ServiceRecord.Kind.ACTIVITY, "")
                .orElseThrow(() -> ActivityManagerClient.missing(device));
        return device.json(manager, "GET", "/apps", ActivitySnapshot.class);
    }

    /** Empty if the device has no activity manager, or a silent one, which is then named on standard error. */
    public Optional<ActivitySnapshot> result() throws InterruptedException {
        try {
            return answer == null
                    ? Optional.empty()
                    : Optional.of(answer.get(PATIENCE.toMillis(), TimeUnit.MILLISECONDS));
        } catch (ExecutionException | TimeoutException e) {
            System.err.println(CommandFailure.PREFIX + "The activity manager does not answer.");
            return Optional.empty();
        }
    }
}
