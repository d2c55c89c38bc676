package dev.binderemu.examples.app;

interface ICounter {
    /** 1 for the first call that this instance of the service gets, then 2, and so on. */
    int next();

    int pid();

    /** Stands in for a bug: the service throws on its main thread. */
    oneway void crash();
}
