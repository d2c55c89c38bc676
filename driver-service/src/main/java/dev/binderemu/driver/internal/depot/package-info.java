/** The host's descriptors while they are on their way between processes. */
@NullMarked
package dev.binderemu.driver.internal.depot;

import org.jspecify.annotations.NullMarked;
