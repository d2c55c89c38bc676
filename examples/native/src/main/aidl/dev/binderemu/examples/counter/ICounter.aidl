package dev.binderemu.examples.counter;

import dev.binderemu.examples.counter.ICountListener;

/** counter.h has the same interface for C. */
interface ICounter {
    /** Adds to the total, tells the listener, and returns the total. */
    int add(int amount, ICountListener listener);

    /** Writes the total as a line of text. */
    void print(in ParcelFileDescriptor to);
}
