/** The syntax tree of a file, and the parsing that builds it. */
@NullMarked
package dev.binderemu.aidl.internal.syntax;

import org.jspecify.annotations.NullMarked;
