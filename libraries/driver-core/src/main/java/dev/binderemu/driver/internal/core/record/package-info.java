/** What is remembered of each call, beyond what Linux knows. The model writes it and never acts on it. */
@NullMarked
package dev.binderemu.driver.internal.core.record;

import org.jspecify.annotations.NullMarked;
