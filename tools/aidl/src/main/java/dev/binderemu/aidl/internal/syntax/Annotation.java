package dev.binderemu.aidl.internal.syntax;

import dev.binderemu.aidl.internal.source.Position;
import java.util.Map;

/** An argument that was written without a name is called {@code value}. */
public record Annotation(Position position, AnnotationKind kind, Map<String, Expression> arguments) {}
