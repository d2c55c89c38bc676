package dev.binderemu.cli.internal.command;

import dev.binderemu.cli.internal.CommandFailure;
import dev.binderemu.cli.internal.RunningDevice;
import dev.binderemu.cli.internal.process.ListedProcess;
import dev.binderemu.cli.internal.process.ProcessArgument;
import dev.binderemu.cli.internal.process.ProcessList;
import dev.binderemu.zygote.internal.remote.ZygoteClient;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Parameters;

/** A command about one of the zygote's apps. */
abstract class AppCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "PID",
            converter = ProcessArgument.Converter.class,
            description = "The app's pid on the device, or its name.")
    ProcessArgument app = new ProcessArgument("");

    @Override
    public final Integer call() throws IOException {
        RunningDevice device = RunningDevice.locate();
        try (ZygoteClient zygote = device.zygote()) {
            int pid = app.pid(null);
            if (zygote.apps().stream().noneMatch(forked -> forked.pid() == pid)) {
                throw new CommandFailure(whyNoApp(device, pid));
            }
            run(zygote, pid);
        }
        return 0;
    }

    abstract void run(ZygoteClient zygote, int pid) throws IOException;

    private static String whyNoApp(RunningDevice device, int pid) {
        return ProcessList.of(device).stream()
                .filter(process -> process.pid() == pid)
                .findFirst()
                .map(AppCommand::whyNotForked)
                .orElse("No process has the pid " + pid + ". 'binder ps --all' lists the pids of the device.");
    }

    private static String whyNotForked(ListedProcess process) {
        String kind = process.kind().equals("app") ? "an app" : "a " + process.kind() + " process";
        String advice = process.kind().equals("system")
                ? "The device's own services log to logs/device.log, and 'binder down' stops them."
                : "Use the terminal or tool that started it, or start it with 'binder run'.";
        return "Process " + process.pid() + " is " + kind + " that the zygote did not fork,"
                + " so the zygote cannot signal it and does not have its output. " + advice;
    }
}
