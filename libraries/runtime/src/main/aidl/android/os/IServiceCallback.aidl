package android.os;

/** Told that a name has been given a service. */
oneway interface IServiceCallback {
    void onRegistration(String name, IBinder binder);
}
