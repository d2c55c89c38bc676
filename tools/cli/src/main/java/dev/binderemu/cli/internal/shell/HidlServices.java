package dev.binderemu.cli.internal.shell;

import android.os.RemoteException;
import dev.binderemu.driver.internal.insight.text.Wording;
import dev.binderemu.protocol.internal.hidl.HidlMethod;
import dev.binderemu.protocol.internal.hidl.HidlToken;
import dev.binderemu.runtime.internal.ipc.HidlCalls;
import dev.binderemu.runtime.internal.process.LocalContext;
import dev.binderemu.runtime.internal.process.ThreadBinding;
import java.io.PrintStream;
import java.util.List;

/** The names that the current context's manager knows as hwservicemanager, which AIDL's methods do not show. */
public final class HidlServices {
    private HidlServices() {}

    /** Empty in a context that has no HIDL. */
    public static List<String> names() throws RemoteException {
        LocalContext context = ThreadBinding.context();
        return context.name().equals(HidlToken.CONTEXT)
                ? HidlCalls.strings(context.session().contextObject(), HidlMethod.LIST)
                : List.of();
    }

    public static void print(PrintStream out) throws RemoteException {
        List<String> names = names();
        if (!names.isEmpty()) {
            out.println("Found " + names.size() + " HIDL services:");
        }
        for (int index = 0; index < names.size(); index++) {
            out.println(index + "\t" + Wording.plain(names.get(index)));
        }
    }
}
