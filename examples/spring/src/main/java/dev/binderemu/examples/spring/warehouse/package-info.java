/** Ships the shop's orders, and asks it how sales are going. */
@NullMarked
package dev.binderemu.examples.spring.warehouse;

import org.jspecify.annotations.NullMarked;
