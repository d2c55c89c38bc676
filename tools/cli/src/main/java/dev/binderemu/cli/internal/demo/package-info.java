/** The tour that {@code binder demo} gives. */
@NullMarked
package dev.binderemu.cli.internal.demo;

import org.jspecify.annotations.NullMarked;
