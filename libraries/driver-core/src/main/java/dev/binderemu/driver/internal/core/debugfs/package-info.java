/** The text of the debugfs files, and the counters and logs behind them. It is given plain values, never the model. */
@NullMarked
package dev.binderemu.driver.internal.core.debugfs;

import org.jspecify.annotations.NullMarked;
