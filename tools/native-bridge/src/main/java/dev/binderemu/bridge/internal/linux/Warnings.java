package dev.binderemu.bridge.internal.linux;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The launcher shares its standard error with the program, so it says each thing once. */
public final class Warnings {
    private static final Set<String> SAID = ConcurrentHashMap.newKeySet();

    private Warnings() {}

    public static void once(String sentence) {
        if (SAID.add(sentence)) {
            System.err.println("binder: " + sentence);
        }
    }
}
