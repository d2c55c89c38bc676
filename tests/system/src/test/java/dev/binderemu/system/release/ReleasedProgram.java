package dev.binderemu.system.release;

import android.os.Binder;
import android.os.Bundle;
import android.os.IBinder;
import android.os.Parcel;
import android.os.ParcelFileDescriptor;
import android.os.RemoteException;
import android.os.ServiceManager;
import java.io.FileInputStream;
import java.io.IOException;
import java.util.Scanner;

/**
 * Publishes a service under its first argument. For each line of input, it calls the service of that name with a large
 * Bundle and a callback, and with a pipe if its second argument is true. It uses nothing that the release lacks.
 */
final class ReleasedProgram extends Binder {
    static final int LARGE = 100_000;

    public static void main(String[] args) throws Exception {
        ServiceManager.addService(args[0], new ReleasedProgram());
        System.out.println(
                Binder.class.getProtectionDomain().getCodeSource().getLocation().getPath());
        for (Scanner lines = new Scanner(System.in); lines.hasNextLine(); ) {
            IBinder other = ServiceManager.waitForService(lines.nextLine());
            other.linkToDeath(() -> System.out.println("died"), 0);
            System.out.println(call(other, Boolean.parseBoolean(args[1])));
        }
    }

    private static String call(IBinder other, boolean withPipe) throws IOException, RemoteException {
        Bundle request = new Bundle();
        request.putByteArray("bytes", new byte[LARGE]);
        request.putBinder("callback", new Binder("the callback"));
        if (withPipe) {
            ParcelFileDescriptor[] pipe = ParcelFileDescriptor.createPipe();
            try (var out = new ParcelFileDescriptor.AutoCloseOutputStream(pipe[1])) {
                out.write(7);
            }
            request.putParcelable("pipe", pipe[0]);
        }
        Parcel data = Parcel.obtain();
        Parcel reply = Parcel.obtain();
        data.writeBundle(request);
        other.transact(FIRST_CALL_TRANSACTION, data, reply, 0);
        reply.readException();
        return reply.readString();
    }

    @Override
    protected boolean onTransact(int code, Parcel data, Parcel reply, int flags) throws RemoteException {
        Bundle request = data.readBundle();
        String seen = request.getByteArray("bytes").length + " bytes, "
                + request.getBinder("callback").getInterfaceDescriptor();
        try (ParcelFileDescriptor pipe = request.getParcelable("pipe", ParcelFileDescriptor.class)) {
            reply.writeNoException();
            reply.writeString(pipe == null ? seen : seen + ", " + new FileInputStream(pipe.getFileDescriptor()).read());
        } catch (IOException e) {
            throw new IllegalStateException(e);
        }
        return true;
    }
}
