/** What the driver needs from its host: callers' memory and files, a place for buffers, and time. */
@NullMarked
package dev.binderemu.driver.internal.core.port;

import org.jspecify.annotations.NullMarked;
