/** The rules that a file must keep beyond its grammar. */
@NullMarked
package dev.binderemu.aidl.internal.check;

import org.jspecify.annotations.NullMarked;
