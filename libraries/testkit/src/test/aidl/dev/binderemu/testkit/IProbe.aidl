package dev.binderemu.testkit;

interface IProbe {
    int callingPid();
    int callingUid();
    int ownUid();
    long hostPid();
    void keep(IBinder token);
    void look(IBinder token);
    void forget();
    oneway void count();
    int counted();
}
