package dev.binderemu.cli.internal.command;

import dev.binderemu.cli.internal.RunningDevice;
import dev.binderemu.cli.internal.process.ProcessArgument;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@Command(name = "debugfs", description = "Prints one of the driver's debugfs files.")
final class DebugfsCommand implements Callable<Integer> {
    private static final String PROC = "proc/";
    private static final String FILES =
            "state, stats, transactions, transaction_log, failed_transaction_log or proc/PID";

    @Mixin
    ContextOption context = new ContextOption();

    @Parameters(paramLabel = "FILE", converter = FileName.class, description = FILES + ". PID may be a name.")
    String file = "";

    @Override
    public Integer call() throws IOException {
        RunningDevice device = RunningDevice.locate();
        String path = file.startsWith(PROC)
                ? PROC + new ProcessArgument(file.substring(PROC.length())).pid(context.nameOrUsual())
                : file;
        System.out.print(device.get(context.driver(device), "/debugfs/" + path));
        return 0;
    }

    static final class FileName implements ITypeConverter<String> {
        @Override
        public String convert(String name) {
            if (!name.matches("state|stats|transactions|(failed_)?transaction_log|proc/.+")) {
                throw new TypeConversionException("'" + name + "' is not " + FILES);
            }
            return name;
        }
    }
}
