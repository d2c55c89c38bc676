/** The AIDL compiler as its callers see it: files in, Java sources and diagnostics out. */
@NullMarked
package dev.binderemu.aidl.internal;

import org.jspecify.annotations.NullMarked;
