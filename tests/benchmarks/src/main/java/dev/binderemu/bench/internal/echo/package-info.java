/** The same echo on each contender, and the programs that serve and call it. */
@NullMarked
package dev.binderemu.bench.internal.echo;

import org.jspecify.annotations.NullMarked;
