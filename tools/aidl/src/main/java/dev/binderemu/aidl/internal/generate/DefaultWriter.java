package dev.binderemu.aidl.internal.generate;

import dev.binderemu.aidl.internal.syntax.Declaration;
import dev.binderemu.aidl.internal.syntax.Method;

/** Writes an interface's {@code Default} class. */
final class DefaultWriter extends ImplementationWriter {
    DefaultWriter(JavaFile file, Declaration owner) {
        super(file, owner);
    }

    @Override
    void write() {
        code.add("""

                /** Does nothing, and answers with zero, false or null. */
                class Default implements %s {""", self);
        for (Method method : owner.methods()) {
            openOverride(method);
            if (returnsValue(method)) {
                code.add("return %s;", JavaTypes.zero(typeOf(method)));
            }
            code.end();
        }
        if (file.versioning().version() != null) {
            openOverride(Method.GET_VERSION, "");
            code.add("return 0;\n}");
        }
        if (file.versioning().hash() != null) {
            openOverride(Method.GET_HASH, "");
            code.add("return \"\";\n}");
        }
        code.add("""

                @Override
                public IBinder asBinder() {
                    return null;
                }""");
        code.end();
    }
}
