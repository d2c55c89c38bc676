package dev.binderemu.runtime.internal.ipc;

import android.os.BadParcelableException;
import android.os.IBinder;
import dev.binderemu.protocol.internal.note.CallNote;
import dev.binderemu.runtime.internal.parcel.ParcelBuffer;
import dev.binderemu.runtime.internal.parcel.RemoteStack;

/** Puts into words what went wrong with a call in this process. */
final class FailureNotes {
    private static final String UNREAD = "Parcel data not fully consumed";
    private static final String SAME_INTERFACE = " The two sides may have different versions of the interface.";

    private FailureNotes() {}

    /** Whether the code is a method's. Binder's own codes are often sent only to see whether they are known. */
    static boolean isMethod(int code) {
        return code >= 0 && code <= IBinder.LAST_CALL_TRANSACTION;
    }

    /** @param crossed whether the reply holds the exception */
    static CallNote thrown(Throwable thrown, boolean crossed, ParcelBuffer request, int flags) {
        boolean oneWay = (flags & IBinder.FLAG_ONEWAY) != 0;
        String fate;
        String kind;
        if (oneWay) {
            kind = CallNote.LOST_EXCEPTION;
            fate = "The call was one-way, so the exception was lost and the caller was not told.";
        } else if (crossed) {
            kind = CallNote.EXCEPTION;
            fate = "The exception crossed to the caller.";
        } else {
            kind = CallNote.SWALLOWED_EXCEPTION;
            fate = "Binder cannot send that type, so it was swallowed: transact returned false, and a proxy that does"
                    + " not check that gives the caller 0, false or null.";
        }
        String text = "The service threw " + thrown.getClass().getName() + ". " + fate;
        String stack = RemoteStack.format(thrown, (flags & IBinder.FLAG_CLEAR_BUF) != 0);
        String wrongToken = request.evidence().wrongToken();
        if (wrongToken != null) {
            return new CallNote(
                    CallNote.WRONG_INTERFACE, "The interface token is wrong. " + wrongToken + ". " + text, stack);
        }
        if (thrown.getClass() == BadParcelableException.class
                && String.valueOf(thrown.getMessage()).startsWith(UNREAD)) {
            return new CallNote(CallNote.UNREAD_DATA, unread(request, "service", "call") + " " + text, stack);
        }
        return new CallNote(
                kind,
                request.evidence().missing() > 0 ? pastEnd(request, "service", "call") + " " + text : text,
                stack);
    }

    static CallNote unknownCode(int code, int flags) {
        String fate = (flags & IBinder.FLAG_ONEWAY) != 0
                ? "The call was one-way, so it was dropped and the caller was not told."
                : "So transact returned false, and a proxy that does not check that gives the caller 0, false or null.";
        return new CallNote(
                CallNote.UNKNOWN_CODE, "The service does not know the code " + code + ". " + fate + SAME_INTERFACE);
    }

    /**
     * Whether the reader of a Parcel has expected other data than it holds.
     *
     * @param header a reader that got no further than this has taken no interest in the content
     */
    static boolean wasMisread(ParcelBuffer parcel, int header) {
        return parcel.evidence().missing() > 0 || (parcel.reach() > header && parcel.reach() < parcel.length());
    }

    static CallNote misread(ParcelBuffer parcel, String reader, String what) {
        return parcel.evidence().missing() > 0
                ? new CallNote(CallNote.READ_PAST_END, pastEnd(parcel, reader, what))
                : new CallNote(CallNote.UNREAD_DATA, unread(parcel, reader, what));
    }

    private static String pastEnd(ParcelBuffer parcel, String reader, String what) {
        return "The %s read %d bytes past the end of the %s's %d bytes, and got 0 or null for them.%s"
                .formatted(reader, parcel.evidence().missing(), what, parcel.length(), SAME_INTERFACE);
    }

    private static String unread(ParcelBuffer parcel, String reader, String what) {
        return "The %s left %d of the %s's %d bytes unread.%s"
                .formatted(reader, parcel.available(), what, parcel.length(), SAME_INTERFACE);
    }
}
