/** Content providers, and who uses them. */
@NullMarked
package dev.binderemu.activity.internal.provider;

import org.jspecify.annotations.NullMarked;
