package dev.binderemu.bench.internal;

import dev.binderemu.bench.internal.EchoBindings.EchoConnection;
import dev.binderemu.bench.internal.echo.BinderEcho;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import java.util.Arrays;
import java.util.concurrent.Callable;

/** What {@code bindService} costs: beside a bare fork when it needs a process, and beside a plain call when not. */
final class BindSuite {
    private static final int BINDS_PER_ROUND = 1000;
    private static final int WARM_UP_ROUNDS = 5;

    private final Workspace workspace;
    private final int rounds;
    private final Report report;
    private final byte[] payload = new byte[64];

    BindSuite(Workspace workspace, int rounds, Report report) {
        this.workspace = workspace;
        this.rounds = rounds;
        this.report = report;
    }

    void run() throws Exception {
        report.heading("Binding to a service");
        // This JVM's own first requests take longer than what they time. The measured device still starts unused.
        onNewDevice((starter, apps) -> {
            starter.timeFork();
            timeFirstBind(apps);
        });
        onNewDevice((starter, apps) -> {
            firstBind(starter, apps);
            furtherBind(apps);
        });
    }

    private interface DeviceUse {
        void run(AppStarter starter, EchoBindings apps) throws Exception;
    }

    private void onNewDevice(DeviceUse use) throws Exception {
        String jar = DeviceSuite.ownJar();
        try (AppStarter starter = new AppStarter(workspace, jar);
                EchoBindings apps =
                        new EchoBindings(new DeviceHome(starter.device().home()), jar)) {
            use.run(starter, apps);
        }
    }

    private void firstBind(AppStarter starter, EchoBindings apps) throws Exception {
        double[] millis = Timing.alternate(
                "first bind", rounds, Timing.settled(starter::timeFork), Timing.settled(() -> timeFirstBind(apps)));
        report.figure("A bare fork gives its first reply after", millis[0], "ms");
        report.figure("A service in a new process gives its first reply after", millis[1], "ms");
        report.atMost("A first bind, against a bare fork", millis[1] / millis[0], 1.5);
    }

    private double timeFirstBind(EchoBindings apps) throws Exception {
        long start = System.nanoTime();
        try (EchoConnection connection = apps.bind()) {
            BinderEcho.echo(connection.service(), payload);
            return Timing.stopAfter(start, apps::stopServer);
        }
    }

    private void furtherBind(EchoBindings apps) throws Exception {
        try (EchoConnection kept = apps.bind()) {
            Callable<Double> call = () -> medianMillis(() -> {
                long start = System.nanoTime();
                BinderEcho.echo(kept.service(), payload);
                return (System.nanoTime() - start) / 1e6;
            });
            Callable<Double> bind = () -> medianMillis(() -> {
                long start = System.nanoTime();
                return Timing.stopAfter(start, apps.bind());
            });
            Timing.alternate("warming up", WARM_UP_ROUNDS, call, bind);
            double[] millis = Timing.alternate("further bind", rounds, call, bind);
            report.figure("A plain call to that service takes", millis[0] * 1e3, "µs");
            report.figure("A further client of it is connected after", millis[1] * 1e3, "µs");
            report.atMost("A bind to a running service, in plain calls", millis[1] / millis[0], 20);
        }
    }

    private static double medianMillis(Callable<Double> measurement) throws Exception {
        double[] samples = new double[BINDS_PER_ROUND];
        for (int index = 0; index < samples.length; index++) {
            samples[index] = measurement.call();
        }
        Arrays.sort(samples);
        return samples[samples.length / 2];
    }
}
