package dev.binderemu.runtime.internal.strict;

/** The kinds of mistake that Android punishes, and that only a strict process is punished for here. */
public enum Violation {
    MISSING_CLASS_LOADER("Pass the class's loader, or call setClassLoader on the Bundle before reading from it."),
    LATE_CLASS_LOADER("Call setClassLoader before anything else reads the Bundle, even size or containsKey."),
    SHORT_CREATOR_ARRAY("Have newArray return an array of the size that it is given."),
    UNSUPPORTED_FIXED_ARRAY("Use an array whose size is not fixed."),
    RECYCLED_CALL_PARCEL("Recycle only the Parcels that you obtained."),
    ERROR_IN_CALLBACK("Throw an exception that Binder can send instead."),
    COLLECTED_DESCRIPTOR("Keep the ParcelFileDescriptor until you close it, or use its AutoClose streams."),
    UNOWNED_DESCRIPTOR("Close the ParcelFileDescriptor itself, or use its AutoClose streams."),
    TOO_MANY_PROXIES("Reuse binders, and unregister those that are no longer needed.");

    private final String remedy;

    Violation(String remedy) {
        this.remedy = remedy;
    }

    String remedy() {
        return remedy;
    }
}
