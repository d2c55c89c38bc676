package dev.binderemu.cli.internal.demo;

import android.content.Intent;
import dev.binderemu.activity.internal.pm.InstallRequest;
import dev.binderemu.cli.internal.CommandFailure;
import dev.binderemu.cli.internal.DriverStatus;
import dev.binderemu.cli.internal.RunningDevice;
import dev.binderemu.cli.internal.apps.ActivityManagerClient;
import dev.binderemu.cli.internal.apps.AppsQuery;
import dev.binderemu.cli.internal.device.Polling;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import dev.binderemu.zygote.internal.AppInfo;
import dev.binderemu.zygote.internal.ForkRequest;
import dev.binderemu.zygote.internal.remote.ZygoteClient;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Help.Ansi;

/** Forks the example's server and client, and puts headings over what they and the driver say. */
public record DemoScript(RunningDevice device, ZygoteClient zygote, Path examples) {
    private static final String PACKAGE = "dev.binderemu.examples.demo.";
    private static final String APP = "dev.binderemu.examples.app";
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    public void run() throws IOException {
        showDevice();
        heading("The zygote forks two JVMs, and one looks the other up");
        DemoApp server = fork("server", "GreeterServer");
        String registered = server.nextLine();
        DemoApp client = fork("client", "GreeterClient");
        say("server", registered);
        show(client, client);
        heading("A call: the driver vouches for the caller");
        show(server, client);
        heading("A callback: it runs on the thread that is waiting");
        show(server, client);
        heading("A one-way call: the sender does not wait, and its pid is not passed on");
        show(client, server);
        showState(server.info());
        heading("The server is killed");
        AppInfo killed = zygote.kill(server.info().pid());
        say("zygote", "pid " + killed.pid() + " ended with status " + killed.exitStatus());
        show(client, client);
        showInstalledApp();
    }

    private void showInstalledApp() throws IOException {
        heading("An installed app binds to its :remote service, loses it to a crash, and gets it back");
        Path folder = examples.resolveSibling("app");
        try (ActivityManagerClient manager = ActivityManagerClient.connect(device, "demo")) {
            manager.install(
                    folder.resolve("AndroidManifest.xml"),
                    folder.resolve("app.jar").toString(),
                    null,
                    InstallRequest.DEFAULT_KEY);
            manager.ask(
                    activity -> activity.startService(new Intent().setClassName(APP, APP + ".ClientService"), false));
        }
        if (!Polling.until(PATIENCE, () -> mainProcess().isPresent())) {
            throw new CommandFailure("The demo's app did not start.");
        }
        DemoApp app = new DemoApp(zygote, mainProcess().orElseThrow());
        say("app", app.nextLine());
        say("app", app.nextLine());
        String disconnected = app.nextLine();
        AppsQuery.require(device).problems().forEach(problem -> say("activity", problem.text()));
        say("app", disconnected);
        say("app", app.nextLine());
    }

    private Optional<AppInfo> mainProcess() throws IOException {
        return zygote.apps().stream().filter(app -> app.name().equals(APP)).findFirst();
    }

    private void showDevice() throws IOException {
        heading("A device: each context has its own driver and service manager");
        for (ServiceRecord driver : device.drivers()) {
            String transport = DriverStatus.nameOf(device.status(driver).transport());
            say(driver.context(), "RSocket on " + driver.rsocket() + ", transport " + transport);
        }
    }

    private DemoApp fork(String name, String mainClass) throws IOException {
        AppInfo app = zygote.forkAttached(new ForkRequest(PACKAGE + mainClass, List.of())
                .classPath(examples.toString())
                .name(name));
        say("zygote", name + " has pid " + app.pid() + " and uid " + app.uid());
        return new DemoApp(zygote, app);
    }

    /** The lines that are not indented only repeat the pid and the context. */
    private void showState(AppInfo server) throws IOException {
        heading("The driver's view of the server, in the kernel's words (debugfs proc/" + server.pid() + ")");
        device.get(device.driver("binder"), "/debugfs/proc/" + server.pid())
                .lines()
                .filter(line -> line.startsWith(" "))
                .forEach(line -> say("driver", line.strip()));
    }

    private static void show(DemoApp... speakers) throws IOException {
        for (DemoApp speaker : speakers) {
            say(speaker.info().name(), speaker.nextLine());
        }
    }

    private static void heading(String text) {
        System.out.println(Ansi.AUTO.string("@|bold " + text + "|@"));
    }

    private static void say(String speaker, String line) {
        System.out.printf("  %-9s | %s%n", speaker, line);
    }
}
