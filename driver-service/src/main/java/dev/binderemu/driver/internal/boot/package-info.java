/** The driver as a Spring Boot service, with its HTTP views and health. */
@NullMarked
package dev.binderemu.driver.internal.boot;

import org.jspecify.annotations.NullMarked;
