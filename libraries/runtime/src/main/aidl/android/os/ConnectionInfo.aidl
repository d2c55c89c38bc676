package android.os;

/** Where a service that is reached by socket listens. */
parcelable ConnectionInfo {
    String ipAddress;
    int port;
}
