/** The Binder interfaces behind android.os classes, under the names that Android gives them. */
@NullMarked
package com.android.internal.os;

import org.jspecify.annotations.NullMarked;
