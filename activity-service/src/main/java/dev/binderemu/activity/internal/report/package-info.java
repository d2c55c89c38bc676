/** What the activity manager tells tools: its state, and why a bind has not connected. */
@NullMarked
package dev.binderemu.activity.internal.report;

import org.jspecify.annotations.NullMarked;
