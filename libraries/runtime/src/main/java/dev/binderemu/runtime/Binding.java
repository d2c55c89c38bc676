package dev.binderemu.runtime;

/** A thread's stay in a process and a context. */
public interface Binding extends AutoCloseable {
    /** Gives the thread back the binding that it had. Only the thread that was bound may call it. */
    @Override
    void close();
}
