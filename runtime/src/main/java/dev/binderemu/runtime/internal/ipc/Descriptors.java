package dev.binderemu.runtime.internal.ipc;

import dev.binderemu.protocol.internal.wire.MessageReader;
import dev.binderemu.protocol.internal.wire.MessageWriter;
import dev.binderemu.runtime.internal.parcel.ParcelBuffer;
import org.jspecify.annotations.Nullable;

/** The descriptor branch of object translation, for one session. */
final class Descriptors {
    /** The number by which a descriptor in a Parcel's table is known in the request. */
    int flatten(Object descriptor) {
        throw new IllegalArgumentException(
                "This runtime cannot send a " + descriptor.getClass().getSimpleName());
    }

    /** Adds a FILE section for each descriptor in a Parcel that has been flattened. */
    void addFiles(ParcelBuffer parcel, MessageWriter request) {}

    /** Takes in the FILE sections of a response that holds a transaction with objects. */
    void install(MessageReader response) {}

    /** The object for a Parcel's table, for a number that was just installed. */
    @Nullable
    Object unflatten(int number) {
        return null;
    }

    /** The session has ended. */
    void close() {}
}
