package dev.binderemu.system.files;

import android.os.ParcelFileDescriptor;
import android.os.ParcelFileDescriptor.AutoCloseInputStream;
import android.os.ParcelFileDescriptor.AutoCloseOutputStream;
import android.os.ServiceManager;
import android.os.SharedMemory;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/** Runs in a JVM of its own until its standard input ends. */
final class FileService extends IFiles.Stub {
    private final List<ParcelFileDescriptor> kept = new ArrayList<>();
    private volatile boolean nativeCode;

    public static void main(String[] args) throws IOException {
        FileService service = new FileService();
        ServiceManager.addService(args[0] + ".early", service);
        service.nativeCode = Files.readString(Path.of("/proc/self/maps")).contains("/jna");
        ServiceManager.addService(args[0], service);
        System.in.read();
        System.exit(0);
    }

    /** Hands its pipe to the service, and exits at once without closing anything. */
    static final class Sender {
        public static void main(String[] args) throws Exception {
            IFiles files = IFiles.Stub.asInterface(ServiceManager.getService(args[0]));
            files.writeLater(ParcelFileDescriptor.fromFd(1), "from beyond");
            Runtime.getRuntime().halt(0);
        }
    }

    @Override
    public boolean startedWithNativeCode() {
        return nativeCode;
    }

    @Override
    public String read(ParcelFileDescriptor source, int count) {
        return unchecked(() -> {
            try (InputStream in = new AutoCloseInputStream(source)) {
                return new String(in.readNBytes(count));
            }
        });
    }

    @Override
    public ParcelFileDescriptor streamOf(String text) {
        ParcelFileDescriptor[] pipe = unchecked(ParcelFileDescriptor::createPipe);
        writeLater(pipe[1], text);
        return pipe[0];
    }

    @Override
    public void writeLater(ParcelFileDescriptor sink, String text) {
        unchecked(() -> {
            try (OutputStream out = new AutoCloseOutputStream(sink)) {
                out.write(text.getBytes());
                return null;
            }
        });
    }

    @Override
    public void ignore(ParcelFileDescriptor[] descriptors, byte[] padding) {
        for (ParcelFileDescriptor descriptor : descriptors) {
            writeLater(descriptor, "");
        }
    }

    @Override
    public void block(ParcelFileDescriptor gate) {
        read(gate, 1);
    }

    @Override
    public void increment(SharedMemory memory) {
        try (memory) {
            ByteBuffer mapping = unchecked(memory::mapReadWrite);
            mapping.putInt(0, mapping.getInt(0) + 1);
        }
    }

    @Override
    public synchronized void keep(ParcelFileDescriptor descriptor) {
        kept.add(descriptor);
    }

    private static <T> T unchecked(Callable<T> action) {
        try {
            return action.call();
        } catch (Exception e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
    }
}
