/** The context manager, an ordinary client of its driver that needs no Spring. */
@NullMarked
package dev.binderemu.servicemanager.internal;

import org.jspecify.annotations.NullMarked;
