package dev.binderemu.aidl.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.binderemu.aidl.internal.source.Diagnostic;
import java.util.List;

/** Compiles AIDL that a test holds as text. */
final class Sources {
    private Sources() {}

    static Compilation compile(String aidl) {
        return AidlCompiler.compile(aidl.getBytes(UTF_8));
    }

    static String javaOf(String aidl) {
        Compilation compilation = compile(aidl);
        assertThat(compilation.errors()).isEmpty();
        return String.join("", compilation.sources().values());
    }

    static List<String> messages(Compilation compilation) {
        return compilation.diagnostics().stream().map(Diagnostic::toString).toList();
    }
}
