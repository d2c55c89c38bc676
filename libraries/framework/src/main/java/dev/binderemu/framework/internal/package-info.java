/** What stands behind the framework's Android classes. */
@NullMarked
package dev.binderemu.framework.internal;

import org.jspecify.annotations.NullMarked;
