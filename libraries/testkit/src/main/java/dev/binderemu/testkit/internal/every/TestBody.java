package dev.binderemu.testkit.internal.every;

/** The code of a test, as any framework hands it over. */
@FunctionalInterface
public interface TestBody {
    void run() throws Throwable;
}
