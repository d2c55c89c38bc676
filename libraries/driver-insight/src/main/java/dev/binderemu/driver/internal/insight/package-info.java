/** What the emulator knows of a context beyond the kernel: names, history, explanations and counters. */
@NullMarked
package dev.binderemu.driver.internal.insight;

import org.jspecify.annotations.NullMarked;
