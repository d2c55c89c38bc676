package dev.binderemu.robolectric.internal.bridge;

import java.io.Serializable;

/**
 * What another JVM needs to set up the same sandbox and the same app as a test has.
 *
 * @param remoteProcesses how many processes the manifest names beside the main one
 * @param manifestName the file as the user knows it, for messages
 */
public record TestPlan(
        String testClass,
        String testMethod,
        int sdk,
        String manifest,
        String manifestName,
        String packageName,
        int remoteProcesses)
        implements Serializable {}
