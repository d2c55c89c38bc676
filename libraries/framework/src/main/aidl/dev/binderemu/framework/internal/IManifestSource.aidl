package dev.binderemu.framework.internal;

/** A manifest that is being installed. It may be larger than one call can carry. */
interface IManifestSource {
    /** Some of the bytes from this offset on, or none at the end. */
    byte[] read(int offset);
}
