/** The driver's RSocket server on TCP: rsocket-java on one Netty event loop. */
@NullMarked
package dev.binderemu.driver.internal.tcp;

import org.jspecify.annotations.NullMarked;
