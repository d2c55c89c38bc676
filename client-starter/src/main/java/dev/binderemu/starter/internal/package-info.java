/** What the starter's parts share. */
@NullMarked
package dev.binderemu.starter.internal;

import org.jspecify.annotations.NullMarked;
