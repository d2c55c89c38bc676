/** The wording that all explanations share. */
@NullMarked
package dev.binderemu.driver.internal.insight.text;

import org.jspecify.annotations.NullMarked;
