package dev.binderemu.examples.failures;

/** A service with one job, which can be asked for in either of Binder's two ways. */
interface IWorker {
    void call(in byte[] data);

    oneway void post(in byte[] data);

    int getPid();
}
