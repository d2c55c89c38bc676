/**
 * The Binder driver as a state machine. Start at {@link Driver}, then follow a call from {@link OpenFile}.
 *
 * <p>This package is the kernel's model. It uses its subpackages, and none of them knows it.
 */
@NullMarked
package dev.binderemu.driver.internal.core;

import org.jspecify.annotations.NullMarked;
