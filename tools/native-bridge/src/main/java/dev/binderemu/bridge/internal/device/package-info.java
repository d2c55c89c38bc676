/** What a native program sees as the binder device. */
@NullMarked
package dev.binderemu.bridge.internal.device;

import org.jspecify.annotations.NullMarked;
