/** What stands behind ParcelFileDescriptor, SharedMemory and the descriptors in a Parcel. */
@NullMarked
package dev.binderemu.runtime.internal.files;

import org.jspecify.annotations.NullMarked;
