package dev.binderemu.system.apps;

/** Tells where a service runs, and ends it on request. */
interface IProcessProbe {
    int pid();
    int uid();
    long hostPid();
    int callingUid();
    int checkCaller(String permission);
    /** Throws on the main thread. */
    oneway void crash();
    /** Binds to a service with the service's own context, and never unbinds. Returns what was thrown, if anything. */
    String bindTo(String className);
}
