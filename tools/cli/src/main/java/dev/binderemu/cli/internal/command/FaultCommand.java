package dev.binderemu.cli.internal.command;

import dev.binderemu.cli.internal.CommandFailure;
import dev.binderemu.cli.internal.RunningDevice;
import dev.binderemu.cli.internal.TextTable;
import dev.binderemu.cli.internal.process.ProcessArgument;
import dev.binderemu.driver.internal.insight.fault.FaultEffect;
import dev.binderemu.driver.internal.insight.fault.FaultQuery;
import dev.binderemu.driver.internal.insight.fault.FaultSpec;
import dev.binderemu.driver.internal.insight.fault.FaultStatus;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

@Command(name = "fault", description = "Injects faults into calls, lists them and clears them.")
final class FaultCommand {
    @Spec
    CommandSpec command = CommandSpec.create();

    /** Which calls a fault hits. Without a condition it is all but those to the service manager. */
    static final class Aim {
        @Mixin
        ContextOption context = new ContextOption();

        @Option(names = "--service", paramLabel = "NAME", description = "Calls to this service.")
        @Nullable
        String service;

        @Option(names = "--code", paramLabel = "CODE", description = "Calls with this transaction code.")
        @Nullable
        Integer code;

        @Option(names = "--uid", paramLabel = "UID", description = "Calls from this uid.")
        @Nullable
        Integer uid;

        @Option(
                names = "--pid",
                paramLabel = "PID",
                converter = ProcessArgument.Converter.class,
                description = "Calls to the process with this pid or name.")
        @Nullable
        ProcessArgument process;

        @Option(
                names = "--times",
                paramLabel = "N",
                description = "Hits this many calls (default: all, until it is cleared).")
        @Nullable
        Integer times;

        @Option(names = "--share", paramLabel = "P", description = "Hits each call with this chance, such as 0.1.")
        @Nullable
        Double share;

        @Option(names = "--seed", paramLabel = "N", description = "Decides which calls a share hits (default: 0).")
        long seed;

        FaultSpec spec(FaultEffect effect, long amount) throws IOException {
            Integer pid = process == null ? null : process.pid(context.nameOrUsual());
            return new FaultSpec(effect, service, code, uid, pid, times, share, seed, amount);
        }
    }

    @Command(name = "fail", description = "Fails calls as a real failure would, and prints the fault's id.")
    void fail(
            @Parameters(paramLabel = "AS", converter = Failing.class, description = Failing.WORDS + ".") FaultEffect as,
            @Mixin Aim aim)
            throws IOException {
        inject(aim.context, () -> aim.spec(as, 0));
    }

    @Command(
            name = "delay",
            description = "Makes the thread that reads a call start on it late, and prints the fault's id.")
    void delay(@Parameters(paramLabel = "MS", converter = PositiveCount.class) int millis, @Mixin Aim aim)
            throws IOException {
        inject(aim.context, () -> aim.spec(FaultEffect.DELAY, millis));
    }

    @Command(name = "kill", description = "Kills a call's target as it reads the call, and prints the fault's id.")
    void kill(@Mixin Aim aim) throws IOException {
        inject(aim.context, () -> aim.spec(FaultEffect.KILL, 0));
    }

    @Command(name = "fill", description = "Fills a process's receive buffer, and prints the fault's id.")
    void fill(
            @Parameters(
                            paramLabel = "PID",
                            converter = ProcessArgument.Converter.class,
                            description = "A pid or a name.")
                    ProcessArgument process,
            @Option(names = "--leave", paramLabel = "BYTES", description = "Leaves this much free (default: 0).")
                    int leave,
            @Mixin ContextOption context)
            throws IOException {
        inject(context, () -> FaultSpec.fill(process.pid(context.nameOrUsual()), leave));
    }

    @Command(name = "list", description = "Lists the faults.")
    void list(@Mixin ContextsOption contexts) throws IOException {
        RunningDevice device = RunningDevice.locate();
        TextTable table = new TextTable("CONTEXT", "ID", "STATE", "HITS", "FAULT");
        for (ServiceRecord driver : contexts.drivers(device)) {
            for (FaultStatus fault : device.json(driver, "GET", "/faults", FaultStatus[].class)) {
                table.row(
                        driver.context(),
                        fault.id(),
                        fault.spent() ? "spent" : "armed",
                        fault.hits(),
                        fault.spec().describe());
            }
        }
        System.out.print(table);
    }

    @Command(name = "clear", description = "Clears one fault, or those of every context.")
    void clear(@Parameters(paramLabel = "ID", arity = "0..1") @Nullable Integer id, @Mixin ContextOption context)
            throws IOException {
        RunningDevice device = RunningDevice.locate();
        for (ServiceRecord driver :
                id == null && context.name == null ? device.drivers() : List.of(context.driver(device))) {
            FaultStatus[] cleared =
                    device.json(driver, "DELETE", id == null ? "/faults" : "/faults?id=" + id, FaultStatus[].class);
            if (id != null && cleared.length == 0) {
                throw new CommandFailure(
                        "There is no fault " + id + " on " + driver.context() + ". 'binder fault list' shows them.");
            }
        }
    }

    private void inject(ContextOption context, Wanted wanted) throws IOException {
        String query;
        try {
            query = FaultQuery.of(wanted.get());
        } catch (IllegalArgumentException e) {
            throw new ParameterException(command.commandLine(), e.getMessage(), e);
        }
        RunningDevice device = RunningDevice.locate();
        System.out.println(device.json(context.driver(device), "POST", "/faults?" + query, FaultStatus.class)
                .id());
    }

    private interface Wanted {
        FaultSpec get() throws IOException;
    }

    static final class Failing implements ITypeConverter<FaultEffect> {
        static final String WORDS = "dead, frozen, no-space, reply-no-space or denied";

        @Override
        public FaultEffect convert(String word) {
            if (!List.of(WORDS.split(", | or ")).contains(word)) {
                throw new TypeConversionException("'" + word + "' is not " + WORDS);
            }
            return FaultEffect.of(word);
        }
    }
}
