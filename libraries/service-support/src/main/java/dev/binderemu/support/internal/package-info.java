/** What the driver, the service manager and the zygote share as Spring Boot services. */
@NullMarked
package dev.binderemu.support.internal;

import org.jspecify.annotations.NullMarked;
