/** The kernel's Binder ABI, protocol version 8, 64-bit and little-endian: numbers and struct layouts. */
@NullMarked
package dev.binderemu.protocol.internal.abi;

import org.jspecify.annotations.NullMarked;
