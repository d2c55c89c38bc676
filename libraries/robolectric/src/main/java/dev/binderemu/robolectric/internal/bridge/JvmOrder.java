package dev.binderemu.robolectric.internal.bridge;

import java.io.Serializable;

/**
 * What the test's JVM tells a remote one. Orders travel on its standard input, where no other process sees the
 * credential. The remote JVM creates the file {@link #IDLE} in its folder whenever it can take another.
 */
public sealed interface JvmOrder extends Serializable {
    String IDLE = "idle";

    /** Load Android's classes, so that a process starts quickly. */
    record WarmUp(TestPlan plan) implements JvmOrder {}

    record Become(TestPlan plan, String home, String credential, String processName, long startToken, String storage)
            implements JvmOrder {
        @Override
        public String toString() {
            return "the order to become " + processName;
        }
    }

    /** The test is over. */
    record End() implements JvmOrder {}
}
