package dev.binderemu.starter.internal.server;

import android.os.Binder;
import android.os.IInterface;
import android.os.Parcel;
import android.os.RemoteException;
import dev.binderemu.runtime.internal.ipc.StubSignatures;
import dev.binderemu.runtime.internal.parcel.FlatObjects;
import dev.binderemu.starter.internal.ServiceName;
import dev.binderemu.starter.internal.contract.PlainStub;
import dev.binderemu.starter.internal.contract.ServedBinder;
import dev.binderemu.starter.internal.observe.CallTimers;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What other processes see of an object. It lets a call in, times it, and passes it to the object's stub. */
final class GuardedBinder extends Binder implements StubSignatures.Source {
    private final ServiceName name;
    private final ServedBinder stub;
    /** Answers the codes that are no method's, such as that of dump. */
    private final Binder rest;

    private final UidRules rules;
    private final ShutdownGuard shutdownGuard;
    private final CallTimers timers;

    GuardedBinder(ServiceName name, ServedBinder stub, UidRules rules, ShutdownGuard shutdownGuard, CallTimers timers) {
        super(stub.binder().getInterfaceDescriptor());
        this.name = name;
        this.stub = stub;
        this.rest = !(stub.binder() instanceof PlainStub) && AopTargets.of(stub.implementation()) instanceof Binder own
                ? own
                : stub.binder();
        this.rules = rules;
        this.shutdownGuard = shutdownGuard;
        this.timers = timers;
        setExtension(rest.getExtension());
        if (hasVintfStability(rest)) {
            markVintfStability();
        }
    }

    /** Android's API shows this only in the int that follows a flattened binder. */
    private static boolean hasVintfStability(Binder binder) {
        Parcel parcel = Parcel.obtain();
        try {
            parcel.writeStrongBinder(binder);
            parcel.setDataPosition(parcel.dataSize() - Integer.BYTES);
            return parcel.readInt() == FlatObjects.VINTF_STABILITY;
        } finally {
            parcel.recycle();
        }
    }

    /** A generated proxy would take a local AIDL object for its answer, and so go around the rules. */
    @Override
    public @Nullable IInterface queryLocalInterface(String wanted) {
        return stub.binder() instanceof PlainStub plain ? plain.queryLocalInterface(wanted) : null;
    }

    @Override
    public String signatures() {
        return StubSignatures.of(stub.binder());
    }

    @Override
    public @Nullable String getTransactionName(int code) {
        Method method = stub.methods().get(code);
        return method == null ? rest.getTransactionName(code) : method.getName();
    }

    @Override
    protected boolean onTransact(int code, Parcel data, @Nullable Parcel reply, int flags) throws RemoteException {
        if (code == INTERFACE_TRANSACTION || (code == PlainStub.HAS_CODE_TRANSACTION && rest instanceof PlainStub)) {
            return rest.transact(code, data, reply, flags);
        }
        String method = Objects.requireNonNullElse(getTransactionName(code), "other");
        boolean nested = shutdownGuard.enter(name.name(), (flags & FLAG_ONEWAY) != 0);
        long start = System.nanoTime();
        Throwable thrown = null;
        try {
            rules.enforce(code, name.name(), method);
            return (stub.methods().containsKey(code) ? stub.binder() : rest).transact(code, data, reply, flags);
        } catch (RemoteException | RuntimeException | Error e) {
            thrown = e;
            throw e;
        } finally {
            shutdownGuard.leave(nested);
            timers.finish(CallTimers.Side.SERVER, name, method, start, thrown);
        }
    }
}
