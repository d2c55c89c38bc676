/** Serves the inspector's page, and what it asks of a device or of a scenario. */
@NullMarked
package dev.binderemu.inspector.internal;

import org.jspecify.annotations.NullMarked;
