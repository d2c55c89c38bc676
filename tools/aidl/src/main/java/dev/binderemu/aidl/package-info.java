/** The AIDL compiler's entry point for build tools. */
@NullMarked
package dev.binderemu.aidl;

import org.jspecify.annotations.NullMarked;
