/** The syntax of a Uri. */
@NullMarked
package dev.binderemu.framework.internal.net;

import org.jspecify.annotations.NullMarked;
