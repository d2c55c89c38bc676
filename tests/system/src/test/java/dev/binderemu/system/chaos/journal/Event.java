package dev.binderemu.system.chaos.journal;

/**
 * One line of a {@link Journal}.
 *
 * @param nanos the host's monotonic clock, which all of its JVMs share
 */
public record Event(Kind kind, long id, long subject, long nanos) {
    /** What happened. The id is a call's and the subject is the called object's, unless it says otherwise. */
    public enum Kind {
        SENT,
        ANSWERED,
        ACCEPTED,
        FAILED,
        /** Wrong bytes arrived, or an exception that no fault explains. */
        GARBLED,
        RAN,
        RAN_ONE_WAY,
        /** The id is a death link's, and the subject stands for the name under which its object was found. */
        LINKED,
        /** The id is a death link's, and the subject is its object. */
        NOTIFIED,
        /** A client has reached every server again, and expects no more death notices. */
        SETTLED,
        /** Every client has stopped calling, so this process has no call left to wait for. */
        FINISHED,
        /** The id is the number of a JVM that is about to get SIGKILL. */
        KILLED,
        /** Until the calm ends, processes are only stopped or frozen. */
        CALM_BEGAN,
        CALM_ENDED
    }
}
