package dev.binderemu.cli.internal.command;

import dev.binderemu.cli.internal.device.DeviceJvm;
import dev.binderemu.cli.internal.device.DeviceLock;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "down", description = "Stops the device and all its processes.")
final class DownCommand implements Callable<Integer> {
    @Override
    public Integer call() throws IOException {
        DeviceHome home = DeviceHome.locate();
        DeviceJvm device = new DeviceJvm(home);
        boolean wasRunning = device.stop();
        device.sweep(DeviceLock.holder(home));
        String outcome = wasRunning ? " is down." : " is not running. 'binder up --detach' starts it.";
        System.err.println("The device in " + home.path() + outcome);
        return 0;
    }
}
