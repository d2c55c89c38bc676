/** The classic ways in which a Binder call fails, one program each. */
@NullMarked
package dev.binderemu.examples.failures;

import org.jspecify.annotations.NullMarked;
