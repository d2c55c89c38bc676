/** The life cycle of bound and started services. */
@NullMarked
package dev.binderemu.activity.internal.service;

import org.jspecify.annotations.NullMarked;
