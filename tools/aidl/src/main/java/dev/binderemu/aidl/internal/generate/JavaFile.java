package dev.binderemu.aidl.internal.generate;

import dev.binderemu.aidl.internal.meaning.Meanings;

/** What the writers of one generated file share. */
record JavaFile(Meanings meanings, Versioning versioning, Imports imports, JavaTypes types, Code code) {
    JavaFile(Meanings meanings, Versioning versioning, Imports imports) {
        this(meanings, versioning, imports, new JavaTypes(imports), new Code(imports));
    }
}
