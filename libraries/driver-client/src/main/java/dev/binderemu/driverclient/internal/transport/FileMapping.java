package dev.binderemu.driverclient.internal.transport;

import java.io.IOException;
import java.lang.ref.Cleaner;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileChannel.MapMode;

/**
 * A mapping that can be ended at once. If nobody does, the garbage collector ends it.
 *
 * <p>From Java 22 on that takes an arena, and before it {@code Unsafe}, of which later Javas warn. This is compiled for
 * Java 17, so both are reached by reflection.
 */
public final class FileMapping {
    private final ByteBuffer bytes;
    private final Runnable unmapping;

    private FileMapping(ByteBuffer bytes, Runnable unmapping) {
        this.bytes = bytes;
        this.unmapping = unmapping;
    }

    static FileMapping of(FileChannel file, MapMode mode, long size) throws IOException {
        if (Runtime.version().feature() >= 22) {
            return Arenas.map(file, mode, size);
        }
        ByteBuffer bytes = file.map(mode, 0, size);
        return new FileMapping(bytes, () -> invokeCleaner(bytes));
    }

    public ByteBuffer bytes() {
        return bytes;
    }

    /** No view of the bytes may be used again: before Java 22 that would crash the JVM. */
    public void unmap() {
        unmapping.run();
    }

    private static void invokeCleaner(ByteBuffer mapped) {
        try {
            Field unsafe = Class.forName("sun.misc.Unsafe").getDeclaredField("theUnsafe");
            unsafe.setAccessible(true);
            unsafe.getType().getMethod("invokeCleaner", ByteBuffer.class).invoke(unsafe.get(null), mapped);
        } catch (ReflectiveOperationException e) {
            // A JVM without it leaves the mapping to the collector.
        }
    }

    private static final class Arenas {
        private static final Cleaner CLEANER = Cleaner.create();

        static FileMapping map(FileChannel file, MapMode mode, long size) throws IOException {
            try {
                Class<?> type = Class.forName("java.lang.foreign.Arena");
                AutoCloseable arena = (AutoCloseable) type.getMethod("ofShared").invoke(null);
                Object segment = FileChannel.class
                        .getMethod("map", MapMode.class, long.class, long.class, type)
                        .invoke(file, mode, 0L, size, arena);
                ByteBuffer bytes = (ByteBuffer) Class.forName("java.lang.foreign.MemorySegment")
                        .getMethod("asByteBuffer")
                        .invoke(segment);
                // Every slice refers to this buffer, so it is unreachable only when they all are.
                return new FileMapping(bytes, CLEANER.register(bytes, () -> close(arena))::clean);
            } catch (InvocationTargetException e) {
                throw e.getCause() instanceof IOException failure ? failure : new IOException(e.getCause());
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("Every Java from 22 on has arenas", e);
            }
        }

        private static void close(AutoCloseable arena) {
            try {
                arena.close();
            } catch (Exception e) {
                throw new IllegalStateException("A mapping was ended while the kernel was using it", e);
            }
        }
    }
}
