package android.os;

import dev.binderemu.runtime.internal.ipc.CallingIdentity;
import dev.binderemu.runtime.internal.ipc.DriverSession;
import dev.binderemu.runtime.internal.process.ThreadBinding;
import java.io.FileDescriptor;
import java.io.PrintWriter;
import java.util.Objects;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * An object that other processes can call. Their calls arrive in {@link #onTransact} on pool threads, several at a
 * time, or on a thread that is waiting for a call which led to them.
 */
public class Binder implements IBinder {
    public static final int UNSET_WORKSOURCE = CallingIdentity.UNSET;

    private @Nullable IInterface owner;
    private @Nullable String descriptor;
    private volatile @Nullable IBinder extension;
    private volatile boolean vintf;

    public Binder() {}

    /** A token with a descriptor, which helps to tell it from others. */
    public Binder(@Nullable String descriptor) {
        this.descriptor = descriptor;
    }

    /** The pid of the process whose call this thread is serving: 0 for a one-way call, and its own outside a call. */
    public static final int getCallingPid() {
        return CallingIdentity.current().pid();
    }

    /** The uid of the process whose call this thread is serving, and its own outside a call. */
    public static final int getCallingUid() {
        return CallingIdentity.current().uid();
    }

    public static final int getCallingUidOrThrow() {
        CallingIdentity caller = CallingIdentity.current();
        if (!caller.isServing() && !caller.isExplicit()) {
            throw new IllegalStateException(
                    "Thread is not in a binder transaction, and the calling identity has not been explicitly set with"
                            + " clearCallingIdentity");
        }
        return caller.uid();
    }

    public static final @NonNull UserHandle getCallingUserHandle() {
        return UserHandle.getUserHandleForUid(getCallingUid());
    }

    public static final boolean isDirectlyHandlingTransaction() {
        return CallingIdentity.current().isServing();
    }

    /** Makes this process the caller, and returns the token for {@link #restoreCallingIdentity}. */
    public static final long clearCallingIdentity() {
        return CallingIdentity.current().clearIdentity();
    }

    public static final void restoreCallingIdentity(long token) {
        CallingIdentity.current().restoreIdentity(token);
    }

    /** Names the uid that this thread's further calls are made for. Nothing checks the claim. */
    public static final long setCallingWorkSourceUid(int workSource) {
        return CallingIdentity.current().setWorkSource(workSource);
    }

    public static final int getCallingWorkSourceUid() {
        return CallingIdentity.current().workSource();
    }

    public static final long clearCallingWorkSource() {
        return setCallingWorkSourceUid(UNSET_WORKSOURCE);
    }

    public static final void restoreCallingWorkSource(long token) {
        CallingIdentity.current().restoreWorkSource(token);
    }

    /** Sends the driver what this thread has queued, such as the release of buffers. */
    public static final void flushPendingCommands() {
        DriverSession session = ThreadBinding.context().openSession();
        if (session != null) {
            session.flushCommands();
        }
    }

    /** Serves calls on this thread until the driver goes away or the process is closed. */
    public static final void joinThreadPool() {
        ThreadBinding.context().joinThreadPool();
    }

    public static final boolean isProxy(IInterface iface) {
        return iface.asBinder() != iface;
    }

    /** The emulator never warns of blocking calls, so this returns its argument as it is. */
    public static IBinder allowBlocking(IBinder binder) {
        return binder;
    }

    public static IBinder defaultBlocking(IBinder binder) {
        return binder;
    }

    public void attachInterface(@Nullable IInterface owner, @Nullable String descriptor) {
        this.owner = owner;
        this.descriptor = descriptor;
    }

    @Override
    public @Nullable String getInterfaceDescriptor() {
        return descriptor;
    }

    @Override
    public boolean pingBinder() {
        return true;
    }

    @Override
    public boolean isBinderAlive() {
        return true;
    }

    @Override
    public @Nullable IInterface queryLocalInterface(@NonNull String wanted) {
        return descriptor != null && descriptor.equals(wanted) ? owner : null;
    }

    public final void markVintfStability() {
        vintf = true;
    }

    public final void forceDowngradeToSystemStability() {
        vintf = false;
    }

    boolean hasVintfStability() {
        return vintf;
    }

    @Override
    public final @Nullable IBinder getExtension() {
        return extension;
    }

    /** Attaches a second object, which whoever has this one can ask for. */
    public final void setExtension(@Nullable IBinder extension) {
        this.extension = extension;
    }

    /** The name of the method with this code, if the stub knows it. */
    public @Nullable String getTransactionName(int transactionCode) {
        return null;
    }

    public int getMaxTransactionId() {
        return 0;
    }

    @Override
    public final boolean transact(int code, Parcel data, @Nullable Parcel reply, int flags) throws RemoteException {
        if (data != null) {
            data.setDataPosition(0);
        }
        // Android passes on whatever it was given, and a service that reads nothing can be called with nothing.
        boolean known = onTransact(code, data, reply, flags);
        if (reply != null) {
            reply.setDataPosition(0);
        }
        return known;
    }

    /**
     * Answers a call. This one knows the codes that every object has, so pass it those that you do not know.
     *
     * @param data valid until this returns
     * @param reply null only for a one-way call from inside the process
     */
    protected boolean onTransact(int code, @NonNull Parcel data, @Nullable Parcel reply, int flags)
            throws RemoteException {
        switch (code) {
            case INTERFACE_TRANSACTION -> Objects.requireNonNull(reply).writeString(getInterfaceDescriptor());
            case DUMP_TRANSACTION -> DumpAndShellCalls.answerDump(this, data, reply);
            case SHELL_COMMAND_TRANSACTION -> DumpAndShellCalls.answerShellCommand(this, data, reply);
            default -> {
                return false;
            }
        }
        return true;
    }

    @Override
    public void dump(@NonNull FileDescriptor fd, String @Nullable [] args) {
        DumpAndShellCalls.dump(this, fd, args);
    }

    @Override
    public void dumpAsync(@NonNull FileDescriptor fd, String @Nullable [] args) {
        new Thread(() -> dump(fd, args), "Binder.dumpAsync").start();
    }

    /** Writes the object's state, for {@code dumpsys}. */
    protected void dump(@NonNull FileDescriptor fd, @NonNull PrintWriter fout, String @Nullable [] args) {}

    @Override
    public void shellCommand(
            @Nullable FileDescriptor in,
            @Nullable FileDescriptor out,
            @Nullable FileDescriptor err,
            String[] args,
            @Nullable ShellCallback callback,
            ResultReceiver resultReceiver)
            throws RemoteException {
        onShellCommand(in, out, err, args, callback, resultReceiver);
    }

    /** Lets only root and the shell through to {@link #handleShellCommand}, and reports its result. */
    public void onShellCommand(
            @Nullable FileDescriptor in,
            @Nullable FileDescriptor out,
            @Nullable FileDescriptor err,
            String[] args,
            @Nullable ShellCallback callback,
            ResultReceiver resultReceiver)
            throws RemoteException {
        int uid = getCallingUid();
        if (uid != Process.ROOT_UID && uid != Process.SHELL_UID) {
            resultReceiver.send(-1, null);
            throw new SecurityException("Shell commands are only callable by ADB");
        }
        DumpAndShellCalls.runShellCommand(this, in, out, err, args, resultReceiver);
    }

    /** Runs a shell command, and returns its exit status. */
    public int handleShellCommand(
            ParcelFileDescriptor in, ParcelFileDescriptor out, ParcelFileDescriptor err, String[] args) {
        PrintWriter writer = DumpAndShellCalls.writerOn(err.getFileDescriptor());
        writer.println("No shell command implementation.");
        writer.flush();
        return 0;
    }

    /** An object does not outlive its own process, so there is nothing to link. */
    @Override
    public void linkToDeath(@NonNull DeathRecipient recipient, int flags) {}

    @Override
    public boolean unlinkToDeath(@NonNull DeathRecipient recipient, int flags) {
        return true;
    }
}
