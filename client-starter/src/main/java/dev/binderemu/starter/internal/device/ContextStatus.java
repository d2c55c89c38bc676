package dev.binderemu.starter.internal.device;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How the application stands in one context.
 *
 * @param problem why it is not joined, or null if it is
 * @param services the names that it publishes
 * @param clients for each name that it calls, whether that is there
 */
public record ContextStatus(
        String name, @Nullable String problem, List<String> services, Map<String, Boolean> clients) {}
