/** What runs in a JVM that the zygote started, up to the {@code main} of its app. */
@NullMarked
package dev.binderemu.runtime.internal.app;

import org.jspecify.annotations.NullMarked;
