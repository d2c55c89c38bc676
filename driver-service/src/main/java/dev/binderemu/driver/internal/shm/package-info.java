/** The driver's side of shared memory: receive buffers that clients map, and RSocket frames in mailboxes. */
@NullMarked
package dev.binderemu.driver.internal.shm;

import org.jspecify.annotations.NullMarked;
