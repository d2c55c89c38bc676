package dev.binderemu.aidl.internal.meaning;

import dev.binderemu.aidl.internal.source.Diagnostics;

/** The look-ups that the checks and the generator share. They remember their answers for the length of a run. */
public record Meanings(Library library, Scopes scopes, Evaluator evaluator, Types types, Diagnostics diagnostics) {
    public static Meanings create() {
        Diagnostics diagnostics = new Diagnostics();
        Library library = new Library(diagnostics);
        Scopes scopes = new Scopes(library, diagnostics);
        Evaluator evaluator = new Evaluator(scopes, diagnostics);
        return new Meanings(library, scopes, evaluator, new Types(scopes, evaluator, diagnostics), diagnostics);
    }
}
