/** Turns the bytes of calls into arguments and results, by descriptions of their interfaces. No app's code runs. */
@NullMarked
package dev.binderemu.driver.internal.insight.decode;

import org.jspecify.annotations.NullMarked;
