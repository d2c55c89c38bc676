/** Auto-configuration, and what ties the starter into Spring Boot. */
@NullMarked
package dev.binderemu.starter.internal.boot;

import org.jspecify.annotations.NullMarked;
