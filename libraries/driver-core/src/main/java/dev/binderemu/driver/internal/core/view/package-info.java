/** What the driver shows of itself, as immutable copies. Times are microseconds on the driver's clock. */
@NullMarked
package dev.binderemu.driver.internal.core.view;

import org.jspecify.annotations.NullMarked;
