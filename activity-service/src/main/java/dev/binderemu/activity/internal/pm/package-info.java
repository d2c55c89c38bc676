/** The installed packages: their components, signatures and permissions. */
@NullMarked
package dev.binderemu.activity.internal.pm;

import org.jspecify.annotations.NullMarked;
