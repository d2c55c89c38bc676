/** A device's folder: where its services are, its secret, and its counter of pids. */
@NullMarked
package dev.binderemu.protocol.internal.home;

import org.jspecify.annotations.NullMarked;
