package dev.binderemu.cli.internal.command;

import dev.binderemu.activity.internal.boot.ActivityServiceApplication;
import dev.binderemu.cli.internal.Distribution;
import dev.binderemu.cli.internal.device.ZygoteWithInspector;
import dev.binderemu.driver.internal.boot.DriverServiceApplication;
import dev.binderemu.servicemanager.internal.boot.ServiceManagerApplication;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "serve",
        description = "Runs one service of a device alone, as in a container.",
        modelTransformer = OptionsFirst.class)
final class ServeCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Parameters(index = "0", paramLabel = "SERVICE", description = "driver, servicemanager, zygote or activity.")
    String service = "";

    @Parameters(
            index = "1..*",
            paramLabel = "--NAME=VALUE",
            description = "Spring Boot settings, such as --binder.context=vndbinder.")
    List<String> settings = new ArrayList<>();

    @Override
    public Integer call() throws InterruptedException {
        for (String setting : settings) {
            if (!setting.matches("(?s)--[\\w.\\[\\]-]+=.*")) {
                throw new ParameterException(spec.commandLine(), "'" + setting + "' is not --NAME=VALUE");
            }
        }
        String[] args = settings.toArray(String[]::new);
        Distribution.current()
                .ifPresent(dist -> System.setProperty(
                        "binder.zygote.class-archive", dist.appArchive().toString()));
        // Boot logs to standard output, which is for results.
        System.setOut(System.err);
        switch (service) {
            case "driver" -> DriverServiceApplication.main(args);
            case "servicemanager" -> ServiceManagerApplication.main(args);
            case "zygote" -> ZygoteWithInspector.LAUNCHER.main(args);
            case "activity" -> ActivityServiceApplication.main(args);
            default ->
                throw new ParameterException(
                        spec.commandLine(), "'" + service + "' is not driver, servicemanager, zygote or activity");
        }
        Thread.currentThread().join();
        return 0;
    }
}
