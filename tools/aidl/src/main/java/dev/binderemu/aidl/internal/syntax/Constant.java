package dev.binderemu.aidl.internal.syntax;

import dev.binderemu.aidl.internal.source.Position;

/** A constant, or an enumerator with its enum's backing type. */
public record Constant(Position position, String name, Doc doc, TypeUse type, Expression value) implements Member {}
