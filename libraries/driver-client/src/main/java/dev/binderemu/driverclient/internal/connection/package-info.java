/** A client's side of an open binder device: the file, and each thread's way into it. */
@NullMarked
package dev.binderemu.driverclient.internal.connection;

import org.jspecify.annotations.NullMarked;
