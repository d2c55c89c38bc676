package dev.binderemu.servicemanager.internal;

import android.os.BadParcelableException;
import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.os.Process;
import dev.binderemu.protocol.internal.hidl.HidlMethod;
import dev.binderemu.protocol.internal.note.CallNote;
import dev.binderemu.runtime.internal.ipc.StatusReply;
import dev.binderemu.runtime.internal.parcel.HidlReader;
import dev.binderemu.runtime.internal.parcel.HidlWriter;
import dev.binderemu.runtime.internal.parcel.ParcelAccess;
import java.util.HexFormat;
import java.util.List;

/** Reads the calls of {@code android.hidl.manager@1.2::IServiceManager} and its parents, and writes their replies. */
final class HidlManagerStub {
    private static final List<String> CHAIN =
            List.of(HidlMethod.MANAGER_1_2, HidlMethod.MANAGER_1_1, HidlMethod.MANAGER_1_0, HidlMethod.BASE);

    /** The SHA-256 of each interface in the chain, as Android froze it. */
    private static final byte[] HASHES = HexFormat.of()
            .parseHex("6f3a8a3fd4bfbd02e4e61c732d2df616ff69434a1ed83cda337303adc6d714df"
                    + "0b94dc876f749ed24a98f61c41d46ad75a27511163f1968a084213a33c684ef6"
                    + "85394f8a0d15e7fb2ee45c52d1fb8b8fd3c13c333e63c78c4aa1ff86840cf6dc"
                    + "ec7fd79ed02dfa85bc499426adae3ebe23ef0524f3cd6957139324b83b18ca4c");

    private static final int TRANSPORT_EMPTY = 0;
    private static final int TRANSPORT_HWBINDER = 1;

    /** The layout of {@code DebugInfo}, which starts with the pid. */
    private static final int DEBUG_INFO_BYTES = 24;

    private static final int ARCHITECTURE = 16;
    private static final int IS_64BIT = 1;

    private final HidlManifest manifest;
    private final HidlRegistry registry;
    private final HidlDebugDump dump = new HidlDebugDump();

    /** @param manager the object behind handle 0, which is the first service */
    HidlManagerStub(ServiceManagerSettings settings, HeldBinders heldBinders, IBinder manager) {
        manifest = new HidlManifest(settings.declared());
        registry = new HidlRegistry(settings, heldBinders, manifest);
        registry.add("default", manager, CHAIN);
    }

    /** Answers a request that has a HIDL token. Returns false for a code that it does not know. */
    boolean onTransact(int code, Parcel data, Parcel reply) {
        HidlReader in = new HidlReader(data);
        String token = in.token();
        HidlMethod method = HidlMethod.of(code);
        if (method == null) {
            note(
                    data,
                    CallNote.PROTOCOL,
                    HidlMethod.MANAGER_1_2 + " has no method " + Integer.toUnsignedString(code) + ".");
            return false;
        }
        if (!method.token().equals(token)) {
            note(
                    data,
                    CallNote.PROTOCOL,
                    "The token of " + method.methodName() + " is " + method.token()
                            + ", which declares the method, and the client wrote " + token + ".");
            throw StatusReply.badType();
        }
        HidlWriter out = new HidlWriter(reply).ok();
        try {
            answer(method, in, out);
        } catch (BadParcelableException e) {
            note(
                    data,
                    CallNote.PROTOCOL,
                    "The arguments of " + method.methodName() + " cannot be read. " + e.getMessage());
            throw StatusReply.badValue();
        } catch (IllegalStateException e) {
            note(data, CallNote.REFUSED, String.valueOf(e.getMessage()));
            out.bool(false);
        }
        return true;
    }

    private void answer(HidlMethod method, HidlReader in, HidlWriter out) {
        switch (method) {
            case GET -> out.binder(registry.get(name(in)));
            case GET_TRANSPORT -> out.int32(manifest.lists(name(in)) ? TRANSPORT_HWBINDER : TRANSPORT_EMPTY);
            case LIST ->
                out.strings(registry.visible().keySet().stream()
                        .map(HidlName::toString)
                        .toList());
            case LIST_BY_INTERFACE -> out.strings(instancesOf(in.string()));
            case LIST_MANIFEST_BY_INTERFACE -> out.strings(manifest.instancesOf(in.string()));
            case DEBUG_DUMP ->
                dump.write(out, registry.visible(), registry.listeners().names());
            case REGISTER_PASSTHROUGH_CLIENT -> dump.addPassthroughClient(name(in), Binder.getCallingPid());
            case INTERFACE_CHAIN -> out.strings(CHAIN);
            case INTERFACE_DESCRIPTOR -> out.string(CHAIN.get(0));
            case GET_HASH_CHAIN ->
                out.vector(CHAIN.size(), HASHES.length / CHAIN.size()).bytes().put(0, HASHES);
            case GET_DEBUG_INFO ->
                out.struct(DEBUG_INFO_BYTES).bytes().putInt(0, Process.myPid()).putInt(ARCHITECTURE, IS_64BIT);
            case PING, DEBUG, NOTIFY_SYSPROPS_CHANGED, SET_HAL_INSTRUMENTATION -> {}
            default -> out.bool(change(method, in));
        }
    }

    /** The methods that answer with their success. */
    private boolean change(HidlMethod method, HidlReader in) {
        switch (method) {
            case ADD -> registry.add(in.string(), binder(in));
            case ADD_WITH_CHAIN -> registry.add(in.string(), binder(in), in.strings());
            case REGISTER_FOR_NOTIFICATIONS -> registry.listen(name(in), binder(in));
            case REGISTER_CLIENT_CALLBACK -> registry.watchClients(name(in), binder(in), binder(in));
            case UNREGISTER_FOR_NOTIFICATIONS -> {
                return registry.listeners().remove(name(in), binder(in));
            }
            case UNREGISTER_CLIENT_CALLBACK -> {
                return registry.unwatchClients(in.binder(), binder(in));
            }
            case TRY_UNREGISTER -> {
                return registry.tryUnregister(name(in), binder(in));
            }
            default -> throw new AssertionError(method);
        }
        return true;
    }

    private List<String> instancesOf(String interfaceName) {
        return registry.visible().keySet().stream()
                .filter(name -> name.interfaceName().equals(interfaceName))
                .map(HidlName::instance)
                .toList();
    }

    void countClients() {
        registry.countClients();
    }

    private static HidlName name(HidlReader in) {
        return new HidlName(in.string(), in.string());
    }

    private static IBinder binder(HidlReader in) {
        IBinder binder = in.binder();
        if (binder == null) {
            throw new IllegalStateException("The service or the callback is null.");
        }
        return binder;
    }

    private static void note(Parcel data, String kind, String text) {
        ParcelAccess.buffer(data).note(new CallNote(kind, text));
    }
}
