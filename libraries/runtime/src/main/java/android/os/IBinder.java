package android.os;

import java.io.FileDescriptor;
import java.util.concurrent.Executor;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** An object that can be called from another process: a {@code Binder} where it lives, a proxy everywhere else. */
public interface IBinder {
    int FIRST_CALL_TRANSACTION = 0x00000001;
    int LAST_CALL_TRANSACTION = 0x00ffffff;

    int PING_TRANSACTION = '_' << 24 | 'P' << 16 | 'N' << 8 | 'G';
    int DUMP_TRANSACTION = '_' << 24 | 'D' << 16 | 'M' << 8 | 'P';
    int SHELL_COMMAND_TRANSACTION = '_' << 24 | 'C' << 16 | 'M' << 8 | 'D';
    int INTERFACE_TRANSACTION = '_' << 24 | 'N' << 16 | 'T' << 8 | 'F';
    int TWEET_TRANSACTION = '_' << 24 | 'T' << 16 | 'W' << 8 | 'T';
    int LIKE_TRANSACTION = '_' << 24 | 'L' << 16 | 'I' << 8 | 'K';
    int SYSPROPS_TRANSACTION = '_' << 24 | 'S' << 16 | 'P' << 8 | 'R';

    /** The caller does not wait. One-way calls to one object run one at a time, in the order that they were sent. */
    int FLAG_ONEWAY = 0x00000001;

    int FLAG_COLLECT_NOTED_APP_OPS = 0x00000002;

    /** The driver wipes the buffers of the call and of its reply when they are freed. */
    int FLAG_CLEAR_BUF = 0x00000020;

    int FLAG_PRIVATE_VENDOR = 0x10000000;

    int MAX_IPC_SIZE = 64 * 1024;

    /** A size that leaves room in the receiver's buffer for other calls. */
    static int getSuggestedMaxIpcSizeBytes() {
        return MAX_IPC_SIZE;
    }

    @Nullable
    String getInterfaceDescriptor() throws RemoteException;

    /** Asks the object's process whether it is there. */
    boolean pingBinder();

    /** False once this process has learnt of the object's death. It makes no call. */
    boolean isBinderAlive();

    /** The object's own implementation of an interface, if it lives in this process. */
    @Nullable
    IInterface queryLocalInterface(@NonNull String descriptor);

    void dump(@NonNull FileDescriptor fd, String @Nullable [] args) throws RemoteException;

    void dumpAsync(@NonNull FileDescriptor fd, String @Nullable [] args) throws RemoteException;

    /** Runs a shell command in the object's process. Its exit status goes to {@code resultReceiver}. */
    default void shellCommand(
            @Nullable FileDescriptor in,
            @Nullable FileDescriptor out,
            @Nullable FileDescriptor err,
            String[] args,
            @Nullable ShellCallback shellCallback,
            ResultReceiver resultReceiver)
            throws RemoteException {
        // The SDK hides this method, so an implementation that was written for the SDK does not have it.
        throw new UnsupportedOperationException(getClass().getName() + " does not implement IBinder.shellCommand");
    }

    /**
     * Calls the object.
     *
     * @return false if it did not know the code, or threw something that cannot cross between processes
     */
    boolean transact(int code, @NonNull Parcel data, @Nullable Parcel reply, int flags) throws RemoteException;

    /** The object that the service attached with {@code Binder.setExtension}. */
    default @Nullable IBinder getExtension() throws RemoteException {
        throw new IllegalStateException("Method is not implemented");
    }

    /**
     * Asks to be told when the object's process dies. The notice needs a thread of this process's pool, and lapses
     * if the proxy is collected.
     *
     * @throws RemoteException if the object is known to be dead already
     */
    void linkToDeath(@NonNull DeathRecipient recipient, int flags) throws RemoteException;

    /**
     * Takes a link back.
     *
     * @return true, as on Android also when the object has died
     * @throws java.util.NoSuchElementException if the recipient was not linked
     */
    boolean unlinkToDeath(@NonNull DeathRecipient recipient, int flags);

    /** Asks to be told whether the object's process is frozen: once now, and then on every change. */
    default void addFrozenStateChangeCallback(FrozenStateChangeCallback callback) throws RemoteException {
        addFrozenStateChangeCallback(Runnable::run, callback);
    }

    /** The same, with the callback run by {@code executor}. */
    default void addFrozenStateChangeCallback(Executor executor, FrozenStateChangeCallback callback)
            throws RemoteException {
        throw new UnsupportedOperationException();
    }

    default boolean removeFrozenStateChangeCallback(FrozenStateChangeCallback callback) {
        throw new UnsupportedOperationException();
    }

    /** Told, on a pool thread, that a remote object's process is gone. */
    interface DeathRecipient {
        void binderDied();

        default void binderDied(@NonNull IBinder who) {
            binderDied();
        }
    }

    /** Told that a remote object's process was frozen or thawed. Changes in quick succession may be merged. */
    interface FrozenStateChangeCallback {
        int STATE_FROZEN = 0;
        int STATE_UNFROZEN = 1;

        void onFrozenStateChanged(IBinder who, int state);
    }
}
