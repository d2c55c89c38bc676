package dev.binderemu.aidl.internal.meaning;

/** A literal or an operation has no value. The message is for the user, and the catcher knows the place. */
final class BadConstantException extends Exception {
    private static final long serialVersionUID = 1;

    BadConstantException(String message) {
        super(message, null, false, false);
    }
}
