package dev.binderemu.cli.internal.command;

import dev.binderemu.cli.internal.CommandFailure;
import dev.binderemu.cli.internal.RunningDevice;
import dev.binderemu.cli.internal.apps.ActivityManagerClient;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "uninstall", description = "Stops an installed app, and removes it.")
final class UninstallCommand implements Callable<Integer> {
    @Parameters(paramLabel = "PACKAGE", description = "The app's package.")
    String packageName = "";

    @Override
    public Integer call() throws IOException {
        try (ActivityManagerClient manager = ActivityManagerClient.connect(RunningDevice.locate(), "uninstall")) {
            if (!manager.ask(activity -> activity.uninstall(packageName))) {
                throw new CommandFailure(
                        packageName + " is not installed. 'binder pm list packages' shows the apps that are.");
            }
        }
        System.out.println("Success");
        return 0;
    }
}
