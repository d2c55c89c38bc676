/** Turns beans into the binders that are published. */
@NullMarked
package dev.binderemu.starter.internal.server;

import org.jspecify.annotations.NullMarked;
