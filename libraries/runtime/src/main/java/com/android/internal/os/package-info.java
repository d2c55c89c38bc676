/** What lies behind the classes of android.os, under the names that Android gives them. */
@NullMarked
package com.android.internal.os;

import org.jspecify.annotations.NullMarked;
