package dev.binderemu.aidl.internal.syntax;

import dev.binderemu.aidl.internal.source.Position;

/** A type, a member or a parameter. */
public interface Named extends Annotated {
    /** Where the name stands. */
    Position position();

    String name();

    Doc doc();
}
