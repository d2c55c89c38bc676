/** What a shop and its warehouse share. They are two Spring Boot applications that call each other. */
@NullMarked
package dev.binderemu.examples.spring;

import org.jspecify.annotations.NullMarked;
