package dev.binderemu.aidl.internal.syntax;

import java.util.List;

/** A name that has a type: for a method, the type of its result. */
public interface Member extends Named {
    TypeUse type();

    @Override
    default List<Annotation> annotations() {
        return type().annotations();
    }
}
