package dev.binderemu.runtime.internal.ipc;

import dev.binderemu.runtime.ProcessState;

/** On whose behalf a thread runs. Each part is kept as the token that saves and restores it. */
public final class CallingIdentity {
    /** No work source. */
    public static final int UNSET = -1;

    private static final ThreadLocal<CallingIdentity> CURRENT = new ThreadLocal<>();
    /** The thread's own process, whichever that is when somebody asks. No process has the highest pid. */
    private static final long SELF = (long) Integer.MAX_VALUE << Integer.SIZE | Integer.MAX_VALUE;
    /** Set in an identity that code chose. A pid is never negative, so this bit is free. */
    private static final long EXPLICIT = 1L << 31;

    private static final long PROPAGATED = 1L << Integer.SIZE;

    private long identity = SELF;
    private long workSource = Integer.toUnsignedLong(UNSET);
    private int serving;

    private CallingIdentity() {}

    public static CallingIdentity current() {
        CallingIdentity caller = CURRENT.get();
        if (caller == null) {
            caller = new CallingIdentity();
            CURRENT.set(caller);
        }
        return caller;
    }

    public int pid() {
        return isSelf() ? ProcessState.self().pid() : (int) identity & Integer.MAX_VALUE;
    }

    public int uid() {
        return isSelf() ? ProcessState.self().uid() : (int) (identity >> Integer.SIZE);
    }

    private boolean isSelf() {
        return (identity & SELF) == SELF;
    }

    public boolean isServing() {
        return serving > 0;
    }

    public boolean isExplicit() {
        return (identity & EXPLICIT) != 0;
    }

    public long clearIdentity() {
        long token = identity;
        identity = SELF | EXPLICIT;
        return token;
    }

    public void restoreIdentity(long token) {
        identity = token;
    }

    public int workSource() {
        return (int) workSource;
    }

    /** What an interface token passes on: only a work source that this thread's code set. */
    public int propagatedWorkSource() {
        return (workSource & PROPAGATED) == 0 ? UNSET : workSource();
    }

    public long setWorkSource(int uid) {
        long token = workSource;
        workSource = Integer.toUnsignedLong(uid) | PROPAGATED;
        return token;
    }

    /** Takes the work source that came in an interface token. */
    public void receiveWorkSource(int uid) {
        workSource = Integer.toUnsignedLong(uid);
    }

    public void restoreWorkSource(long token) {
        workSource = token;
    }

    long identityToken() {
        return identity;
    }

    long workSourceToken() {
        return workSource;
    }

    void beginCall(int pid, int uid) {
        identity = (long) uid << Integer.SIZE | pid;
        receiveWorkSource(UNSET);
        serving++;
    }

    void endCall(long identityToken, long workSourceToken) {
        identity = identityToken;
        workSource = workSourceToken;
        serving--;
    }
}
