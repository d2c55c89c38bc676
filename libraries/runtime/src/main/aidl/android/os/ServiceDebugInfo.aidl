package android.os;

/** A service's name, and the process that registered it. */
parcelable ServiceDebugInfo {
    String name;
    int debugPid;
}
