/** Proxies that find their service by its name. */
@NullMarked
package dev.binderemu.starter.internal.client;

import org.jspecify.annotations.NullMarked;
