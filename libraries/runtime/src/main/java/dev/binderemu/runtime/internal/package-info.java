/** The runtime's own AIDL interfaces. */
@NullMarked
package dev.binderemu.runtime.internal;

import org.jspecify.annotations.NullMarked;
