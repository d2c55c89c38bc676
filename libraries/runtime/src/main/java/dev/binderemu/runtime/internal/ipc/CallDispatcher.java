package dev.binderemu.runtime.internal.ipc;

import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.os.Process;
import android.os.RemoteException;
import android.util.Log;
import dev.binderemu.protocol.internal.abi.TransactionData;
import dev.binderemu.protocol.internal.wire.ProcessEnding;
import dev.binderemu.runtime.internal.parcel.ParcelAccess;
import dev.binderemu.runtime.internal.parcel.ParcelBuffer;
import dev.binderemu.runtime.internal.parcel.ReplyExceptions;
import dev.binderemu.runtime.internal.process.LocalProcess;
import dev.binderemu.runtime.internal.process.ThreadBinding;
import dev.binderemu.runtime.internal.strict.Violation;
import org.jspecify.annotations.Nullable;

/** Runs one incoming call on its object, and turns whatever happens into a status and a reply. */
public final class CallDispatcher {
    public static final int EXTENSION_TRANSACTION = '_' << 24 | 'E' << 16 | 'X' << 8 | 'T';
    private static final int DEBUG_PID_TRANSACTION = '_' << 24 | 'P' << 16 | 'I' << 8 | 'D';

    private CallDispatcher() {}

    /** Runs the call in its sender's name. The Parcels stay the runtime's, whatever the object does with them. */
    static int run(
            @Nullable Binder target,
            TransactionData header,
            CallingIdentity caller,
            Parcel data,
            Parcel reply,
            DriverSession session) {
        if (target == null) {
            return TransactionStatus.UNKNOWN_TRANSACTION;
        }
        if (header.has(TransactionData.TF_CLEAR_BUF)) {
            reply.markSensitive();
        }
        long identity = caller.identityToken();
        long workSource = caller.workSourceToken();
        caller.beginCall(header.senderPid(), header.senderUid());
        lend(data, reply, true);
        try {
            return answer(target, header, data, reply, session);
        } finally {
            lend(data, reply, false);
            caller.endCall(identity, workSource);
        }
    }

    private static void lend(Parcel data, Parcel reply, boolean lent) {
        ParcelAccess.buffer(data).setLent(lent);
        ParcelAccess.buffer(reply).setLent(lent);
    }

    private static int answer(Binder target, TransactionData header, Parcel data, Parcel reply, DriverSession session) {
        int code = header.code();
        try {
            switch (code) {
                case IBinder.PING_TRANSACTION -> {}
                case EXTENSION_TRANSACTION -> reply.writeStrongBinder(target.getExtension());
                case DEBUG_PID_TRANSACTION -> reply.writeInt(Process.myPid());
                default -> {
                    return callObject(target, header, data, reply, session)
                            ? TransactionStatus.OK
                            : TransactionStatus.UNKNOWN_TRANSACTION;
                }
            }
            return TransactionStatus.OK;
        } catch (StatusReply e) {
            return e.status;
        } catch (Throwable e) {
            if (e instanceof Error) {
                noteThrown(e, false, header, data, session);
            }
            reportUncaught(
                    "*** Uncaught remote exception! Exceptions are not yet supported across processes. Client PID "
                            + Binder.getCallingPid() + " UID " + Binder.getCallingUid() + ".",
                    e);
            return TransactionStatus.UNKNOWN_TRANSACTION;
        }
    }

    private static boolean callObject(
            Binder target, TransactionData header, Parcel data, Parcel reply, DriverSession session) {
        int code = header.code();
        int flags = header.flags();
        try {
            boolean known = transact(target, code, data, reply, flags, session.owner());
            noteReturned(known, header, data, reply, session);
            if (reply.dataSize() > TransactionStatus.LARGE_BYTES) {
                Log.w(
                        "BBinder",
                        "Large reply transaction of " + reply.dataSize() + " bytes, interface descriptor "
                                + target.getInterfaceDescriptor() + ", code " + code);
            }
            return known;
        } catch (StatusReply e) {
            throw e;
        } catch (RemoteException | RuntimeException e) {
            noteThrown(e, ReplyExceptions.codeOf(e) != 0, header, data, session);
            if ((flags & IBinder.FLAG_ONEWAY) != 0) {
                Log.w("Binder", "A one-way call failed, and its caller will not know.", e);
            } else {
                reply.setDataSize(0);
                reply.setDataPosition(0);
                // This throws in turn for an exception that has no code.
                reply.writeException(e);
            }
            return true;
        }
    }

    /** A service that has left a note of its own knows better. */
    private static void noteThrown(
            Throwable thrown, boolean crosses, TransactionData header, Parcel data, DriverSession session) {
        ParcelBuffer request = ParcelAccess.buffer(data);
        if (request.note() == null) {
            session.notes().send(header.buffer(), FailureNotes.thrown(thrown, crosses, request, header.flags()));
        }
    }

    private static void noteReturned(
            boolean known, TransactionData header, Parcel data, Parcel reply, DriverSession session) {
        ParcelBuffer request = ParcelAccess.buffer(data);
        Exception written = ParcelAccess.buffer(reply).evidence().written();
        if (written != null) {
            noteThrown(written, true, header, data, session);
        } else if (request.note() == null && FailureNotes.isMethod(header.code())) {
            // The context manager reads a request in several ways, to tell which protocol it is in.
            boolean misread = header.target() != 0 && FailureNotes.wasMisread(request, 0);
            if (!known) {
                session.notes().send(header.buffer(), FailureNotes.unknownCode(header.code(), header.flags()));
            } else if (misread && session.notes().allowsQuietNote()) {
                session.notes().send(header.buffer(), FailureNotes.misread(request, "service", "call"));
            }
        }
    }

    private static boolean transact(
            Binder target, int code, Parcel data, Parcel reply, int flags, CallFailureListener listener)
            throws RemoteException {
        try {
            boolean known = target.transact(code, data, reply, flags);
            if (!known) {
                MockedStubs.refuse(target, code);
            }
            return known;
        } catch (Throwable e) {
            listener.callFailed(target, code, (flags & IBinder.FLAG_ONEWAY) != 0, e);
            throw e;
        }
    }

    /** Logs what user code threw. An Error also goes to the thread's handler, which on Android ends the process. */
    static void reportUncaught(String what, Throwable thrown) {
        Log.e("JavaBinder", what, thrown);
        if (thrown instanceof Error) {
            Thread thread = Thread.currentThread();
            try {
                thread.getUncaughtExceptionHandler().uncaughtException(thread, thrown);
            } catch (RuntimeException | Error e) {
                Log.e("JavaBinder", "The handler of uncaught exceptions failed too", e);
            }
            LocalProcess process = ThreadBinding.context().process();
            String why = "Android ends a process whose Binder callback throws "
                    + thrown.getClass().getName() + ".";
            StackTraceElement[] frames = thrown.getStackTrace();
            String site = frames.length == 0 ? thrown.getClass().getName() : frames[0].toString();
            if (process.strictness().refuses(Violation.ERROR_IN_CALLBACK, why, site)) {
                process.kill(ProcessEnding.KILLED_ITSELF);
            }
        }
    }
}
