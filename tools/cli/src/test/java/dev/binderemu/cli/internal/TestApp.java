package dev.binderemu.cli.internal;

import android.os.Binder;
import android.os.Parcel;
import android.os.ParcelFileDescriptor;
import android.os.Process;
import android.os.RemoteException;
import android.os.ServiceManager;
import android.os.SystemClock;
import java.io.FileDescriptor;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What the tests run with {@code binder run}. Its first argument says what it does. */
public final class TestApp extends Binder {
    static final int LINES = 100_000;

    private TestApp() {
        attachInterface(null, "test.IApp");
    }

    public static void main(String[] args) throws Exception {
        if (args[0].equals("serve")) {
            ServiceManager.addService(args[1], new TestApp());
            System.out.println(ProcessHandle.current().pid());
            Thread.currentThread().join();
        }
        System.err.println("uid " + Process.myUid() + " reads " + Files.readString(Path.of(args[0])) + List.of(args));
        for (int line = 0; line < LINES; line++) {
            System.out.println(line + " ü");
        }
        System.exit(7);
    }

    @Override
    protected boolean onTransact(int code, Parcel data, Parcel reply, int flags) throws RemoteException {
        if (code != FIRST_CALL_TRANSACTION) {
            return super.onTransact(code, data, reply, flags);
        }
        data.enforceInterface("test.IApp");
        reply.writeInt(data.readInt() + data.readString().length());
        try (InputStream file = new ParcelFileDescriptor.AutoCloseInputStream(data.readFileDescriptor())) {
            reply.writeInt(file.read());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return true;
    }

    @Override
    protected void dump(FileDescriptor fd, PrintWriter out, String[] args) {
        out.println("dumped with " + List.of(args));
        if (List.of(args).contains("--slowly")) {
            SystemClock.sleep(Long.MAX_VALUE / 1_000_000_000);
        }
    }
}
