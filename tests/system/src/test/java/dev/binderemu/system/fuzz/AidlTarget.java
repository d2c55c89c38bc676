package dev.binderemu.system.fuzz;

import dev.binderemu.aidl.internal.AidlCompiler;
import dev.binderemu.aidl.internal.Compilation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The AIDL compiler answers every file with Java or with errors, and never throws. */
final class AidlTarget implements Target {
    @Override
    public List<byte[]> seeds() throws IOException {
        return Fuzz.filesIn(Path.of("src", "test"), ".aidl");
    }

    @Override
    public void feed(byte[] input) {
        Compilation result = AidlCompiler.compile(input);
        if (!result.errors().isEmpty() && !result.sources().isEmpty()) {
            throw new AssertionError("Java was generated in spite of " + result.errors());
        }
    }
}
