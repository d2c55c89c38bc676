/** What libbinder does with one open driver: threads, commands, handles and nodes. */
@NullMarked
package dev.binderemu.runtime.internal.ipc;

import org.jspecify.annotations.NullMarked;
