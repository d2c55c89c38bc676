/** Programs whose start is what is measured. */
@NullMarked
package dev.binderemu.bench.internal.startup;

import org.jspecify.annotations.NullMarked;
