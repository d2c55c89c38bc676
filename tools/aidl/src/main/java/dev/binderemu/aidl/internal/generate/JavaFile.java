package dev.binderemu.aidl.internal.generate;

import dev.binderemu.aidl.internal.meaning.Resolvers;

/** What the writers of one generated file share. */
record JavaFile(Resolvers resolvers, Versioning versioning, Imports imports, JavaTypes types, SourceBuilder code) {
    JavaFile(Resolvers resolvers, Versioning versioning, Imports imports) {
        this(resolvers, versioning, imports, new JavaTypes(imports), new SourceBuilder(imports));
    }
}
