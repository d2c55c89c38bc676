package dev.binderemu.aidl.internal.meaning;

import dev.binderemu.aidl.internal.source.Diagnostics;

/** The look-ups that the checks and the generator share. They remember their answers for the length of a run. */
public record Resolvers(
        TypeLibrary library, NameResolver scopes, Evaluator evaluator, TypeResolver types, Diagnostics diagnostics) {
    public static Resolvers create() {
        Diagnostics diagnostics = new Diagnostics();
        TypeLibrary library = new TypeLibrary(diagnostics);
        NameResolver scopes = new NameResolver(library, diagnostics);
        Evaluator evaluator = new Evaluator(scopes, diagnostics);
        return new Resolvers(library, scopes, evaluator, new TypeResolver(scopes, evaluator, diagnostics), diagnostics);
    }
}
