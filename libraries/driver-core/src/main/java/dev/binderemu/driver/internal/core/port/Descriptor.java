package dev.binderemu.driver.internal.core.port;

/** A reference to an open file, on its way from one process to another. It is installed or dropped, once. */
public interface Descriptor {
    /** Gives up a reference that will never be installed. */
    void drop();
}
