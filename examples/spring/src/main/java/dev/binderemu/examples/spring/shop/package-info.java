/** Sells tea, and has the warehouse ship it. */
@NullMarked
package dev.binderemu.examples.spring.shop;

import org.jspecify.annotations.NullMarked;
