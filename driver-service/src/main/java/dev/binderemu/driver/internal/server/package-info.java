/** A driver with its transports, put together without Spring. */
@NullMarked
package dev.binderemu.driver.internal.server;

import org.jspecify.annotations.NullMarked;
