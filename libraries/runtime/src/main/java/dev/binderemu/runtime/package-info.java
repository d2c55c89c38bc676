/** What Android's API leaves to the system: which process this is, and how it reaches its device. */
@NullMarked
package dev.binderemu.runtime;

import org.jspecify.annotations.NullMarked;
