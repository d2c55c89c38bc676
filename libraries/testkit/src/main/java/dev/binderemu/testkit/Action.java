package dev.binderemu.testkit;

/** A piece of a test, which may throw a checked exception such as {@code RemoteException}. */
@FunctionalInterface
public interface Action<E extends Exception> extends Block {
    @Override
    void run() throws E;
}
