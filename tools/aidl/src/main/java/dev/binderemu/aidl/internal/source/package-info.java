/** Source text, places in it, and what the compiler has to say about them. */
@NullMarked
package dev.binderemu.aidl.internal.source;

import org.jspecify.annotations.NullMarked;
