package dev.binderemu.robolectric.internal.sandbox;

import static java.util.Objects.requireNonNull;

import android.os.IBinder;
import android.os.IInterface;
import android.os.Parcel;
import android.os.ResultReceiver;
import android.os.ShellCallback;
import dev.binderemu.robolectric.internal.bridge.BridgedBinder;
import java.io.FileDescriptor;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sandbox's proxy for an object in another process. */
final class RemoteBinder implements IBinder {
    private static final int SHELL_COMMAND = '_' << 24 | 'C' << 16 | 'M' << 8 | 'D';

    private final BridgedBinder.Remote target;
    private final List<Link> links = new CopyOnWriteArrayList<>();

    private record Link(DeathRecipient recipient, Runnable unlink) {}

    RemoteBinder(BridgedBinder.Remote target) {
        this.target = target;
    }

    BridgedBinder.Remote target() {
        return target;
    }

    @Override
    public boolean transact(int code, Parcel data, @Nullable Parcel reply, int flags) {
        return DeviceExceptions.call(() ->
                target.transact(code, NativeParcels.of(data), reply == null ? null : NativeParcels.of(reply), flags));
    }

    @Override
    public @Nullable String getInterfaceDescriptor() {
        return DeviceExceptions.<@Nullable String>call(target::descriptor);
    }

    @Override
    public boolean pingBinder() {
        return target.ping();
    }

    @Override
    public boolean isBinderAlive() {
        return target.isAlive();
    }

    @Override
    public @Nullable IInterface queryLocalInterface(String descriptor) {
        return null;
    }

    @Override
    public void linkToDeath(DeathRecipient recipient, int flags) {
        requireNonNull(recipient);
        links.add(
                new Link(recipient, DeviceExceptions.call(() -> target.linkToDeath(() -> recipient.binderDied(this)))));
    }

    @Override
    public boolean unlinkToDeath(DeathRecipient recipient, int flags) {
        for (Link link : links) {
            if (link.recipient() == recipient && links.remove(link)) {
                link.unlink().run();
                return true;
            }
        }
        if (isBinderAlive()) {
            throw new NoSuchElementException("Death link does not exist");
        }
        return true;
    }

    @Override
    public void dump(FileDescriptor fd, String @Nullable [] args) {
        call(DUMP_TRANSACTION, 0, data -> writeDump(data, fd, args));
    }

    @Override
    public void dumpAsync(FileDescriptor fd, String @Nullable [] args) {
        call(DUMP_TRANSACTION, FLAG_ONEWAY, data -> writeDump(data, fd, args));
    }

    private static void writeDump(Parcel data, FileDescriptor fd, String @Nullable [] args) {
        data.writeFileDescriptor(fd);
        data.writeStringArray(args);
    }

    @Override
    public void shellCommand(
            @Nullable FileDescriptor in,
            @Nullable FileDescriptor out,
            @Nullable FileDescriptor err,
            String[] args,
            @Nullable ShellCallback callback,
            ResultReceiver result) {
        call(SHELL_COMMAND, 0, data -> {
            Stream.of(in, out, err).forEach(data::writeFileDescriptor);
            data.writeStringArray(args);
            ShellCallback.writeToParcel(callback, data);
            result.writeToParcel(data, 0);
        });
    }

    private void call(int code, int flags, Consumer<Parcel> arguments) {
        Parcel data = Parcel.obtain();
        Parcel reply = Parcel.obtain();
        try {
            arguments.accept(data);
            transact(code, data, reply, flags);
            reply.readException();
        } finally {
            data.recycle();
            reply.recycle();
        }
    }

    @Override
    public String toString() {
        return "android.os.BinderProxy@" + Integer.toHexString(hashCode());
    }
}
