/** What names, types and constant expressions mean. */
@NullMarked
package dev.binderemu.aidl.internal.meaning;

import org.jspecify.annotations.NullMarked;
