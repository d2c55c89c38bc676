/** A device's folder: where its services are, its secret, and its counter of pids. */
@NullMarked
package dev.binderemu.driverclient.internal.home;

import org.jspecify.annotations.NullMarked;
