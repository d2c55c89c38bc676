/** Why a transaction failed, as facts that can be told in a sentence. */
@NullMarked
package dev.binderemu.driver.internal.core.failure;

import org.jspecify.annotations.NullMarked;
