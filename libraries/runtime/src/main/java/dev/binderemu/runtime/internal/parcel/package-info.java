/** The storage behind a Parcel, and the layout of each kind of value in it. */
@NullMarked
package dev.binderemu.runtime.internal.parcel;

import org.jspecify.annotations.NullMarked;
