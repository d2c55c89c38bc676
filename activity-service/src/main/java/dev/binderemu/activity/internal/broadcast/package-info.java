/** Registered receivers, and the delivery of broadcasts. */
@NullMarked
package dev.binderemu.activity.internal.broadcast;

import org.jspecify.annotations.NullMarked;
