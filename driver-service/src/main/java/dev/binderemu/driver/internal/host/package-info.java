/** Turns clients' messages into entries into the driver core, under one lock. It knows no transport. */
@NullMarked
package dev.binderemu.driver.internal.host;

import org.jspecify.annotations.NullMarked;
