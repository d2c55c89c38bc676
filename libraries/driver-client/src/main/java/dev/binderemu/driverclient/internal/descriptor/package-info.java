/** The host's own descriptors, and how they reach the driver and leave it. Native code is loaded at first use. */
@NullMarked
package dev.binderemu.driverclient.internal.descriptor;

import org.jspecify.annotations.NullMarked;
