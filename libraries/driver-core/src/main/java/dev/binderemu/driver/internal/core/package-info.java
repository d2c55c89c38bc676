/** The Binder driver as a state machine. Start at {@link Driver}, then follow a call from {@link OpenFile}. */
@NullMarked
package dev.binderemu.driver.internal.core;

import org.jspecify.annotations.NullMarked;
