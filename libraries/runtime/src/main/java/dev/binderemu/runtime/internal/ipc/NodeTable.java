package dev.binderemu.runtime.internal.ipc;

import android.os.Binder;
import java.io.EOFException;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The process's own objects that the driver knows, by the pointer that stands for each. An object stays while it is
 * held: by a transaction that is being sent, or by the driver's weak or strong reference.
 */
final class NodeTable {
    private static final long FIRST_POINTER = 0x7100_0000_0000L;
    private static final int POINTER_STEP = 16;

    private final Map<Long, Node> byPointer = new ConcurrentHashMap<>();
    private final Map<Binder, Node> byObject = new IdentityHashMap<>();
    private long nextPointer = FIRST_POINTER;
    private volatile @Nullable Binder contextObject;
    private volatile boolean cleared;

    private static final class Node {
        final long pointer;
        final Binder object;
        int holds;

        Node(long pointer, Binder object) {
            this.pointer = pointer;
            this.object = object;
        }
    }

    /** The object behind pointer 0. */
    void setContextObject(Binder object) {
        contextObject = object;
    }

    @Nullable
    Binder contextObject() {
        return contextObject;
    }

    /**
     * @throws EOFException if the session ended while a thread had a transaction in hand. Taking the object for
     *     unknown would turn a death into an empty reply or a null argument.
     */
    @Nullable
    Binder find(long pointer) throws EOFException {
        if (pointer == 0) {
            return contextObject;
        }
        Node node = byPointer.get(pointer);
        if (node == null && cleared) {
            throw new EOFException("the connection to the driver was closed");
        }
        return node == null ? null : node.object;
    }

    synchronized boolean knows(Binder object) {
        return byObject.containsKey(object);
    }

    /** Takes a hold on an object that is about to be sent, and returns its pointer. */
    synchronized long hold(Binder object) {
        Node node = byObject.get(object);
        if (node == null) {
            node = new Node(nextPointer, object);
            nextPointer += POINTER_STEP;
            byObject.put(object, node);
            byPointer.put(node.pointer, node);
        }
        node.holds++;
        return node.pointer;
    }

    synchronized void hold(long pointer) {
        Node node = byPointer.get(pointer);
        if (node != null) {
            node.holds++;
        }
    }

    synchronized void drop(long pointer) {
        Node node = byPointer.get(pointer);
        if (node != null && --node.holds == 0) {
            byPointer.remove(pointer);
            byObject.remove(node.object);
        }
    }

    synchronized void clear() {
        cleared = true;
        byPointer.clear();
        byObject.clear();
    }
}
