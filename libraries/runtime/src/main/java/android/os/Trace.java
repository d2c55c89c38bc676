package android.os;

import org.jspecify.annotations.NonNull;

/** Android's system trace, as on a device where nobody is recording. The driver traces the calls themselves. */
public final class Trace {
    public static final long TRACE_TAG_NEVER = 0;
    public static final long TRACE_TAG_ALWAYS = 1;
    public static final long TRACE_TAG_APP = 1L << 12;
    public static final long TRACE_TAG_AIDL = 1L << 24;

    private Trace() {}

    public static boolean isEnabled() {
        return false;
    }

    public static boolean isTagEnabled(long tag) {
        return false;
    }

    public static void traceBegin(long tag, String name) {}

    public static void traceEnd(long tag) {}

    public static void beginSection(@NonNull String name) {}

    public static void endSection() {}

    public static void beginAsyncSection(@NonNull String name, int cookie) {}

    public static void endAsyncSection(@NonNull String name, int cookie) {}

    public static void setCounter(@NonNull String name, long value) {}

    public static void traceCounter(long tag, String name, int value) {}

    public static void asyncTraceBegin(long tag, String name, int cookie) {}

    public static void asyncTraceEnd(long tag, String name, int cookie) {}

    public static void asyncTraceForTrackBegin(long tag, String track, String name, int cookie) {}

    public static void asyncTraceForTrackEnd(long tag, String track, int cookie) {}

    public static void instant(long tag, String name) {}

    public static void instantForTrack(long tag, String track, String name) {}
}
