/** What all parts of the activity manager share: its lock, its delays and its log of problems. */
@NullMarked
package dev.binderemu.activity.internal.state;

import org.jspecify.annotations.NullMarked;
