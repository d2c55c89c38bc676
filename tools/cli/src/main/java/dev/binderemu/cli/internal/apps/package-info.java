/** What the commands for installed apps share. */
@NullMarked
package dev.binderemu.cli.internal.apps;

import org.jspecify.annotations.NullMarked;
