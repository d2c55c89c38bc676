package android.os;

/** Told that a lazy service has gained its first client, or lost its last. */
oneway interface IClientCallback {
    void onClients(IBinder registered, boolean hasClients);
}
