/** An app whose main process binds to a service in {@code :remote}, loses it to a crash, and gets it back. */
@NullMarked
package dev.binderemu.examples.app;

import org.jspecify.annotations.NullMarked;
