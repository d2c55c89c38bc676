/** Reads the text of an AndroidManifest.xml. */
@NullMarked
package dev.binderemu.activity.internal.manifest;

import org.jspecify.annotations.NullMarked;
