package dev.binderemu.bench.internal.echo;

import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import android.os.ServiceManager;
import dev.binderemu.runtime.ProcessState;
import java.io.OutputStream;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * {@code IdleProcesses ADDRESS PROCESSES REFERENCES}: simulated processes, each with a pool, that between them hold that many
 * objects of the echo's server. It prints a line when they do, and holds them until its input ends.
 */
public final class IdleProcesses {
    private IdleProcesses() {}

    public static void main(String[] args) throws Exception {
        int processes = Integer.parseInt(args[1]);
        int each = Integer.parseInt(args[2]) / processes;
        List<List<IBinder>> held = new ArrayList<>();
        for (int n = 0; n < processes; n++) {
            ProcessState process = ProcessState.builder().name("crowd-" + n).build();
            process.startThreadPool();
            held.add(process.call(() -> mint(Objects.requireNonNull(ServiceManager.getService(args[0])), each)));
        }
        System.out.println(held.stream().mapToInt(List::size).sum());
        System.in.transferTo(OutputStream.nullOutputStream());
        Reference.reachabilityFence(held);
        System.exit(0);
    }

    private static List<IBinder> mint(IBinder server, int count) throws RemoteException {
        Parcel data = Parcel.obtain();
        Parcel reply = Parcel.obtain();
        data.writeInterfaceToken(BinderEcho.DESCRIPTOR);
        data.writeInt(count);
        server.transact(BinderEcho.MINT, data, reply, 0);
        reply.readException();
        List<IBinder> objects = new ArrayList<>();
        while (objects.size() < count) {
            objects.add(Objects.requireNonNull(reply.readStrongBinder()));
        }
        reply.recycle();
        data.recycle();
        return objects;
    }
}
