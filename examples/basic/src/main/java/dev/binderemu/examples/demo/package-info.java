/** The server and the client that {@code binder demo} runs. */
@NullMarked
package dev.binderemu.examples.demo;

import org.jspecify.annotations.NullMarked;
