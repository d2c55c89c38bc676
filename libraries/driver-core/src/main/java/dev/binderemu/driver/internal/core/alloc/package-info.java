/** The bookkeeping of a receive buffer. It deals in offsets and never touches a byte. */
@NullMarked
package dev.binderemu.driver.internal.core.alloc;

import org.jspecify.annotations.NullMarked;
