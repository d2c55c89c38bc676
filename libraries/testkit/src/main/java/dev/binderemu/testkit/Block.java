package dev.binderemu.testkit;

/** An {@link Action} as Kotlin sees it, which cannot infer the type of an exception that it does not check. */
@FunctionalInterface
public interface Block {
    void run() throws Exception;
}
