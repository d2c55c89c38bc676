package dev.binderemu.activity.internal.process;

/**
 * A process that the activity manager wants.
 *
 * @param token what the process shows when it attaches, so that a straggler of an earlier start cannot take its place
 */
public record ProcessStart(String packageName, String processName, int uid, String classPath, long token) {}
