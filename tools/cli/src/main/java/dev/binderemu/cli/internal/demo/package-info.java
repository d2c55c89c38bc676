/** What {@code binder demo} shows. */
@NullMarked
package dev.binderemu.cli.internal.demo;

import org.jspecify.annotations.NullMarked;
