/** The scenario language of docs/reference/scenarios.md, from a file's bytes to steps. */
@NullMarked
package dev.binderemu.replay.internal.script;

import org.jspecify.annotations.NullMarked;
