/** What a driver gives its clients at most, and the count of what each has taken. */
@NullMarked
package dev.binderemu.driver.internal.core.limit;

import org.jspecify.annotations.NullMarked;
