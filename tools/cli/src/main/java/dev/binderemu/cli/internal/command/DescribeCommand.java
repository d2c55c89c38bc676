package dev.binderemu.cli.internal.command;

import dev.binderemu.aidl.internal.InterfaceDescriptions;
import dev.binderemu.cli.internal.CommandFailure;
import dev.binderemu.cli.internal.RunningDevice;
import dev.binderemu.driver.internal.insight.text.Wording;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "describe", description = "Has the device decode calls by the interfaces in .aidl files.")
final class DescribeCommand implements Callable<Integer> {
    @Parameters(paramLabel = "PATH", arity = "1..*", description = "An .aidl file, or a folder of them.")
    List<Path> places = new ArrayList<>();

    @Mixin
    ContextsOption contexts = new ContextsOption();

    @Override
    public Integer call() throws IOException {
        RunningDevice device = RunningDevice.locate();
        int count = supply(places, device, contexts.drivers(device));
        System.out.println("Described " + Wording.count(count, "interface") + ".");
        return 0;
    }

    /** Returns how many interfaces there were. */
    static int supply(List<Path> places, RunningDevice device, List<ServiceRecord> drivers) throws IOException {
        InterfaceDescriptions found;
        try {
            found = InterfaceDescriptions.of(places);
        } catch (IllegalArgumentException e) {
            throw new CommandFailure(String.valueOf(e.getMessage()), e);
        }
        if (!found.problems().isEmpty()) {
            found.problems().forEach(System.err::println);
            System.err.println("Values of a type that was not found are shown raw. Add the folder that has its file.");
        }
        for (ServiceRecord driver : drivers) {
            for (String text : found.texts()) {
                device.post(driver, "/signatures", text);
            }
        }
        return found.texts().size();
    }
}
