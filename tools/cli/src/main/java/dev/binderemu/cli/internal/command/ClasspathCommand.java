package dev.binderemu.cli.internal.command;

import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.zygote.internal.RuntimeClassPath;
import java.io.File;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "classpath", description = "Prints the class path that apps compile against.")
final class ClasspathCommand implements Callable<Integer> {
    @Override
    public Integer call() throws IOException {
        DeviceHome home = DeviceHome.locate();
        System.out.println(RuntimeClassPath.locate(home) + File.pathSeparator + RuntimeClassPath.locateFramework(home));
        return 0;
    }
}
