package dev.binderemu.driverclient.internal.descriptor;

import java.io.Closeable;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.AbstractList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The streams that were made on one descriptor, none of which owns it. In the JDK, closing any of them closes the
 * descriptor, and on Android it does not.
 *
 * <p>This takes the place of the descriptor's private list of streams. The JDK adds each new stream to that list, and
 * walks it when a stream closes, just before it closes the stream's descriptor. At that moment this gives the stream
 * a dead descriptor in place of the real one. The JDK holds the descriptor's monitor for both, so that is the lock.
 */
public final class AttachedStreams extends AbstractList<Closeable> {
    private final FileDescriptor descriptor;
    private final Consumer<AttachedStreams> onStreamClosed;
    /** Weak, so that a descriptor does not keep alive a stream, and through it the descriptor's owner. */
    private final Set<Closeable> open = Collections.newSetFromMap(new WeakHashMap<>());

    private final Set<Closeable> owning = Collections.newSetFromMap(new WeakHashMap<>());
    private final AtomicInteger busy = new AtomicInteger();
    private int uses;
    /** How many streams there have been whose reads and writes nobody counts. */
    private int plain;

    private boolean released;

    private AttachedStreams(FileDescriptor descriptor, Consumer<AttachedStreams> onStreamClosed) {
        this.descriptor = descriptor;
        this.onStreamClosed = onStreamClosed;
    }

    /**
     * From now on only {@link JdkDescriptors#close} closes the descriptor, which came from that class.
     *
     * @param onStreamClosed told on the closing thread that a stream has left the descriptor open
     */
    public static void install(FileDescriptor descriptor, Consumer<AttachedStreams> onStreamClosed) throws IOException {
        synchronized (descriptor) {
            PrivateField list = PrivateField.of(FileDescriptor.class, "otherParents");
            if (list.get(descriptor) == null) {
                list.set(descriptor, new AttachedStreams(descriptor, onStreamClosed));
            }
        }
    }

    /** Null for a descriptor that follows the JDK's rules. */
    public static @Nullable AttachedStreams of(FileDescriptor descriptor) {
        try {
            Object list = PrivateField.of(FileDescriptor.class, "otherParents").get(descriptor);
            return list instanceof AttachedStreams streams ? streams : null;
        } catch (IOException e) {
            // Then nothing was installed either.
            return null;
        }
    }

    public FileDescriptor descriptor() {
        return descriptor;
    }

    /** For a stream that will close the descriptor's owner, and that counts its calls in {@link #busy()}. */
    public void markOwning(Closeable stream) {
        synchronized (descriptor) {
            owning.add(stream);
            plain--;
        }
    }

    public boolean hasOwningStream() {
        synchronized (descriptor) {
            return !owning.isEmpty();
        }
    }

    /** How many reads and writes of owning streams are under way. */
    public AtomicInteger busy() {
        return busy;
    }

    /** Changes whenever the descriptor is put to a new use. */
    public int uses() {
        synchronized (descriptor) {
            return uses;
        }
    }

    public void noteUse() {
        synchronized (descriptor) {
            uses++;
        }
    }

    /** Goes back to the JDK's rules, and returns whether a thread may be blocked on the descriptor. */
    boolean release() {
        synchronized (descriptor) {
            boolean first = !released;
            released = true;
            return first && (plain > 0 || busy.get() > 0);
        }
    }

    @Override
    public boolean add(Closeable stream) {
        uses++;
        plain++;
        return open.add(stream);
    }

    @Override
    public Iterator<Closeable> iterator() {
        List<Closeable> streams = List.copyOf(open);
        if (released) {
            return streams.iterator();
        }
        try {
            for (Closeable stream : streams) {
                detachIfClosed(stream);
            }
            PrivateField.of(FileDescriptor.class, "closed").set(descriptor, false);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        onStreamClosed.accept(this);
        return Collections.emptyIterator();
    }

    private void detachIfClosed(Closeable stream) throws IOException {
        Class<?> type = stream instanceof FileInputStream ? FileInputStream.class : FileOutputStream.class;
        if (type.isInstance(stream)
                && Boolean.TRUE.equals(PrivateField.of(type, "closed").get(stream))) {
            PrivateField.of(type, "fd").set(stream, new FileDescriptor());
            open.remove(stream);
        }
    }

    @Override
    public Closeable get(int index) {
        synchronized (descriptor) {
            return List.copyOf(open).get(index);
        }
    }

    @Override
    public int size() {
        synchronized (descriptor) {
            return open.size();
        }
    }
}
