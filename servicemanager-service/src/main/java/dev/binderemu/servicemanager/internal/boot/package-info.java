/** The context manager as a Spring Boot service. */
@NullMarked
package dev.binderemu.servicemanager.internal.boot;

import org.jspecify.annotations.NullMarked;
