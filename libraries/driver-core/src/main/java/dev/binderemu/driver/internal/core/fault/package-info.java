/** Where a call can be made to fail on purpose. */
@NullMarked
package dev.binderemu.driver.internal.core.fault;

import org.jspecify.annotations.NullMarked;
