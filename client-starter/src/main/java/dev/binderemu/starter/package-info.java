/** Publishes Spring beans as Binder services, and injects proxies for the services of other processes. */
@NullMarked
package dev.binderemu.starter;

import org.jspecify.annotations.NullMarked;
