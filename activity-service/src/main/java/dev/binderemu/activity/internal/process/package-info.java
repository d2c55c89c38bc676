/** The processes of installed apps, from their start to their death. */
@NullMarked
package dev.binderemu.activity.internal.process;

import org.jspecify.annotations.NullMarked;
