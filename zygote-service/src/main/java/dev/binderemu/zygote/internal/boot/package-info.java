/** The zygote as a Spring Boot service, with its RSocket routes and health. */
@NullMarked
package dev.binderemu.zygote.internal.boot;

import org.jspecify.annotations.NullMarked;
