/** RSocket frames, and the two ways that they travel: a TCP socket and a mailbox in shared memory. */
@NullMarked
package dev.binderemu.driverclient.internal.transport;

import org.jspecify.annotations.NullMarked;
