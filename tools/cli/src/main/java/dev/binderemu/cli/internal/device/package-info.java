/** A whole device in one JVM, and how other commands find, start and stop that JVM. */
@NullMarked
package dev.binderemu.cli.internal.device;

import org.jspecify.annotations.NullMarked;
