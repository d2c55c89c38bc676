/** Who a process is: the device's secret, and the credentials that it signs. */
@NullMarked
package dev.binderemu.protocol.internal.identity;

import org.jspecify.annotations.NullMarked;
