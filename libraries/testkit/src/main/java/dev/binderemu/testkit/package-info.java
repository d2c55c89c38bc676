/** A Binder device for tests: inside the JVM, or in a container. */
@NullMarked
package dev.binderemu.testkit;

import org.jspecify.annotations.NullMarked;
