package dev.binderemu.framework.internal.app;

/**
 * Which process of which app a main thread is to become.
 *
 * @param startToken what the activity manager gave for this start, or {@code IActivityManager.SELF_STARTED}
 */
public record AppIdentity(String packageName, String processName, long startToken) {}
