package dev.binderemu.cli.internal.command;

import android.os.BinderProxy;
import android.os.IBinder;
import android.os.Parcel;
import android.os.Process;
import android.os.RemoteException;
import android.os.ServiceManager;
import dev.binderemu.cli.internal.CommandFailure;
import dev.binderemu.cli.internal.RunningDevice;
import dev.binderemu.cli.internal.shell.BadValueException;
import dev.binderemu.cli.internal.shell.CallArguments;
import dev.binderemu.cli.internal.shell.HidlServices;
import dev.binderemu.cli.internal.shell.NamedCall;
import dev.binderemu.cli.internal.shell.ParcelText;
import dev.binderemu.cli.internal.shell.ServiceListing;
import dev.binderemu.driver.internal.insight.decode.CallDecoder;
import dev.binderemu.driver.internal.insight.decode.Signatures;
import dev.binderemu.runtime.internal.ipc.ProxyAccess;
import dev.binderemu.runtime.internal.parcel.ParcelAccess;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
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
            description = "Calls a method by its name or its code, and prints the reply.",
            modelTransformer = OptionsFirst.class)
    int call(
            @Parameters(index = "0", paramLabel = "NAME") String name,
            @Parameters(index = "1", paramLabel = "METHOD", description = "A method's name, or a transaction code.")
                    String method,
            @Parameters(
                            index = "2..*",
                            paramLabel = "VALUE",
                            description = {
                                "After a name: one value for each parameter, with JSON for a list, a parcelable or a Bundle.",
                                "After a code: i32 N, i64 N, f N, d N, s16 STR, null (a binder) or fd FILE."
                            })
                    @Nullable
                    List<String> words)
            throws Exception {
        List<String> values = Objects.requireNonNullElse(words, List.of());
        try {
            if (!method.isEmpty() && Character.isJavaIdentifierStart(method.charAt(0))) {
                return context.asRoot("service", () -> callByName(name, method, values));
            }
            return callByCode(name, method, values);
        } catch (BadValueException e) {
            throw new ParameterException(spec.commandLine().getSubcommands().get("call"), e.getMessage());
        }
    }

    private int callByName(String name, String method, List<String> values) throws IOException, InterruptedException {
        IBinder service = find(name);
        RunningDevice device = RunningDevice.locate();
        try {
            String descriptor = Objects.requireNonNullElse(service.getInterfaceDescriptor(), "");
            String signatures = device.get(
                    context.driver(device),
                    "/signatures?pid=" + Process.myPid() + "&handle="
                            + ProxyAccess.handle((BinderProxy) service).number() + "&descriptor="
                            + URLEncoder.encode(descriptor, StandardCharsets.UTF_8));
            if (signatures.isEmpty()) {
                throw new CommandFailure("The device does not know the methods of " + name
                        + ". Give it the .aidl file with 'binder describe', or call by transaction code.");
            }
            CallDecoder.Answer answer =
                    new NamedCall(descriptor, Signatures.parse(signatures), method, values).sendTo(service);
            System.out.println("Result: " + answer.text());
            return answer.threw() ? 1 : 0;
        } catch (RemoteException e) {
            throw new CommandFailure("The call failed: " + e, e);
        }
    }

    private int callByCode(String name, String number, List<String> values) throws Exception {
        int code;
        CallArguments arguments;
        try {
            code = Integer.parseInt(number);
            arguments = new CallArguments(values);
        } catch (NumberFormatException e) {
            throw new BadValueException("'" + number + "' is neither a method's name nor a transaction code");
        } catch (IllegalArgumentException e) {
            throw new BadValueException(String.valueOf(e.getMessage()));
        }
        return context.asRoot("service", () -> transact(name, code, arguments));
    }

    private static IBinder find(String name) {
        IBinder service = ServiceManager.checkService(name);
        if (service == null && name.contains("::")) {
            throw new CommandFailure(name + " is a HIDL name, and 'service call' speaks only AIDL.");
        }
        if (service == null) {
            throw new CommandFailure("Service " + name + " does not exist. 'binder service list' shows those that do.");
        }
        return service;
    }

    private static int transact(String name, int code, CallArguments arguments) throws IOException {
        IBinder service = find(name);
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
