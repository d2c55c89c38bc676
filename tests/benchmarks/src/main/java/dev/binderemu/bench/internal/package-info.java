/** Runs the benchmark: starts every program in a JVM of its own, alternates the rounds, and prints the figures. */
@NullMarked
package dev.binderemu.bench.internal;

import org.jspecify.annotations.NullMarked;
