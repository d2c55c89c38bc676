/** Matching, merging and the text forms of Intents. */
@NullMarked
package dev.binderemu.framework.internal.content;

import org.jspecify.annotations.NullMarked;
