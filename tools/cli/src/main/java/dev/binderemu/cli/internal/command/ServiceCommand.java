package dev.binderemu.cli.internal.command;

import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import android.os.ServiceManager;
import dev.binderemu.cli.internal.CommandFailure;
import dev.binderemu.cli.internal.shell.CallArguments;
import dev.binderemu.cli.internal.shell.HidlServices;
import dev.binderemu.cli.internal.shell.ParcelText;
import dev.binderemu.cli.internal.shell.ServiceListing;
import dev.binderemu.runtime.internal.parcel.ParcelAccess;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "service", description = "Lists, checks and calls services, as on Android.")
final class ServiceCommand {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Mixin
    ContextOption context = new ContextOption();

    @Command(name = "list", description = "Lists the services and their interfaces.")
    int list() throws Exception {
        return context.asRoot("service", () -> {
            ServiceListing.print(System.out);
            HidlServices.print(System.out);
            return 0;
        });
    }

    @Command(name = "check", description = "Says whether a service is registered.")
    int check(@Parameters(paramLabel = "NAME") String name) throws Exception {
        return context.asRoot("service", () -> {
            boolean found = ServiceManager.checkService(name) != null
                    || HidlServices.names().contains(name);
            System.out.println("Service " + name + (found ? ": found" : ": not found"));
            return 0;
        });
    }

    @Command(
            name = "call",
            description = "Sends the interface's token and these values, and prints the reply.",
            modelTransformer = OptionsFirst.class)
    int call(
            @Parameters(index = "0", paramLabel = "NAME") String name,
            @Parameters(index = "1", paramLabel = "CODE") int code,
            @Parameters(
                            index = "2..*",
                            paramLabel = "VALUE",
                            description = "i32 N, i64 N, f N, d N, s16 STR, null (a binder) or fd FILE.")
                    @Nullable
                    List<String> words)
            throws Exception {
        CallArguments arguments;
        try {
            arguments = new CallArguments(Objects.requireNonNullElse(words, List.of()));
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine().getSubcommands().get("call"), e.getMessage());
        }
        return context.asRoot("service", () -> transact(name, code, arguments));
    }

    private static int transact(String name, int code, CallArguments arguments) throws IOException {
        IBinder service = ServiceManager.checkService(name);
        if (service == null && name.contains("::")) {
            throw new CommandFailure(name + " is a HIDL name, and 'service call' speaks only AIDL.");
        }
        if (service == null) {
            throw new CommandFailure("Service " + name + " does not exist. 'binder service list' shows those that do.");
        }
        Parcel data = Parcel.obtain();
        Parcel reply = Parcel.obtain();
        try {
            String descriptor = service.getInterfaceDescriptor();
            if (descriptor != null && !descriptor.isEmpty()) {
                data.writeInterfaceToken(descriptor);
            }
            arguments.writeTo(data);
            boolean known = service.transact(code, data, reply, 0);
            System.out.println(
                    "Result: " + (known ? ParcelText.of(ParcelAccess.buffer(reply)) : ParcelText.UNKNOWN_TRANSACTION));
            return known ? 0 : 1;
        } catch (RemoteException e) {
            System.out.println("Result: " + ParcelText.of(e));
            throw new CommandFailure("The call failed: " + e, e);
        } finally {
            data.recycle();
            reply.recycle();
        }
    }
}
