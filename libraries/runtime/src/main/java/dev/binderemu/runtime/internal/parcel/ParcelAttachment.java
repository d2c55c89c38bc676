package dev.binderemu.runtime.internal.parcel;

/** An object in a Parcel that must be given back, such as a descriptor. Each Parcel that holds it has one count. */
public interface ParcelAttachment {
    void retain();

    void release();
}
