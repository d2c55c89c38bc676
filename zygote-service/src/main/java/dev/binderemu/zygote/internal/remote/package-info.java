/** The zygote over RSocket: its routes and messages, and a client that needs no Spring or Reactor. */
@NullMarked
package dev.binderemu.zygote.internal.remote;

import org.jspecify.annotations.NullMarked;
