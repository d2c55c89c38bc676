/** Starts, watches, freezes and kills app processes. Needs no Spring. */
@NullMarked
package dev.binderemu.zygote.internal;

import org.jspecify.annotations.NullMarked;
