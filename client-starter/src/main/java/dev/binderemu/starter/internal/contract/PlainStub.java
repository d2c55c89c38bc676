package dev.binderemu.starter.internal.contract;

import android.os.BadParcelableException;
import android.os.Binder;
import android.os.IBinder;
import android.os.IInterface;
import android.os.Parcel;
import android.os.RemoteException;
import dev.binderemu.runtime.internal.ipc.StubSignatures;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** The service's end of a call to a plain interface. */
public final class PlainStub extends Binder implements IInterface, StubSignatures.Source {
    /**
     * Asks whether the object has a code. Binder reports an exception that cannot cross as an unknown transaction,
     * and this tells the two apart afterwards.
     */
    public static final int HAS_CODE_TRANSACTION = '_' << 24 | 'H' << 16 | 'A' << 8 | 'S';

    private static final int DESCRIPTOR_OFFSET = 3 * Integer.BYTES;

    private final PlainContract contract;
    private final WeakPairCache.Key key;

    PlainStub(PlainContract contract, WeakPairCache.Key key) {
        super(contract.descriptor());
        this.contract = contract;
        this.key = key;
    }

    Object implementation() {
        return key.object();
    }

    @Override
    public IBinder asBinder() {
        return this;
    }

    @Override
    public @Nullable IInterface queryLocalInterface(String wanted) {
        return contract.answersTo(wanted) ? this : null;
    }

    @Override
    public String signatures() {
        return contract.signatures();
    }

    @Override
    public @Nullable String getTransactionName(int code) {
        RemoteMethod remote = contract.find(code);
        return remote == null ? null : remote.method().getName();
    }

    @Override
    protected boolean onTransact(int code, Parcel data, @Nullable Parcel reply, int flags) throws RemoteException {
        if (code == HAS_CODE_TRANSACTION && reply != null) {
            reply.writeBoolean(contract.find(data.readInt()) != null);
            return true;
        }
        if (code < FIRST_CALL_TRANSACTION || code > LAST_CALL_TRANSACTION) {
            return super.onTransact(code, data, reply, flags);
        }
        enforceInterface(data);
        RemoteMethod remote = contract.find(code);
        if (remote == null) {
            return false;
        }
        FutureSender sender = remote.isFuture() ? new FutureSender(remote, readReceiver(data)) : null;
        Object result = ReflectionUtils.invokeMethod(remote.method(), implementation(), remote.readArguments(data));
        if (sender != null) {
            sender.follow(result);
        } else if (reply != null && (flags & FLAG_ONEWAY) == 0) {
            remote.writeResult(reply, result);
        }
        return true;
    }

    private static IBinder readReceiver(Parcel data) {
        IBinder receiver = data.readStrongBinder();
        if (receiver == null) {
            throw new BadParcelableException("The call lacks the binder that is to receive the future's result");
        }
        return receiver;
    }

    private void enforceInterface(Parcel data) {
        data.setDataPosition(Math.min(DESCRIPTOR_OFFSET, data.dataSize()));
        String claimed = data.readString();
        data.setDataPosition(0);
        if (claimed == null || !contract.answersTo(claimed)) {
            throw new SecurityException("Binder invocation to an incorrect interface: this is a "
                    + contract.descriptor() + ", and the call is for " + claimed);
        }
        data.enforceInterface(claimed);
    }
}
