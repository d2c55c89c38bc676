/** The goals of the Maven plugin. */
@NullMarked
package dev.binderemu.aidl.internal.maven;

import org.jspecify.annotations.NullMarked;
