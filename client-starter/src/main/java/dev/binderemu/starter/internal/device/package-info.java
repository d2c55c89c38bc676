/** The application's presence on the device, from start-up through restarts to shutdown. */
@NullMarked
package dev.binderemu.starter.internal.device;

import org.jspecify.annotations.NullMarked;
