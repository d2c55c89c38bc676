package dev.binderemu.robolectric.internal.sandbox;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Android's {@code FileInputStream}, in one respect. The JDK's seeks before it reads in bulk, which a pipe refuses. */
public class PipeInputStream extends FileInputStream {
    public PipeInputStream(FileDescriptor descriptor) {
        super(descriptor);
    }

    @Override
    public byte[] readAllBytes() throws IOException {
        return plain().readAllBytes();
    }

    @Override
    public byte[] readNBytes(int length) throws IOException {
        return plain().readNBytes(length);
    }

    @Override
    public long transferTo(OutputStream out) throws IOException {
        return plain().transferTo(out);
    }

    private InputStream plain() {
        return new FilterInputStream(this) {};
    }
}
