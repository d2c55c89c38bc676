package dev.binderemu.driver.internal.core.view;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An object that can be called.
 *
 * @param node its debug id
 * @param descriptor the name of its interface, where that is known
 * @param services the names under which it has been published
 */
public record CallTarget(int node, @Nullable String descriptor, List<String> services) {}
