/** The activity manager as a Spring Boot service. */
@NullMarked
package dev.binderemu.activity.internal.boot;

import org.jspecify.annotations.NullMarked;
