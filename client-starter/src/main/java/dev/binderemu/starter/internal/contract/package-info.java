/** What an interface is on the wire: its codes, its values' bytes, its stub and its proxy. */
@NullMarked
package dev.binderemu.starter.internal.contract;

import org.jspecify.annotations.NullMarked;
