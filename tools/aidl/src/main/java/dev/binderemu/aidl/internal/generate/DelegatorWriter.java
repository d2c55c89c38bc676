package dev.binderemu.aidl.internal.generate;

import dev.binderemu.aidl.internal.syntax.Declaration;
import dev.binderemu.aidl.internal.syntax.Method;

/** Writes the {@code Delegator} class that {@code @JavaDelegator} asks for. */
final class DelegatorWriter extends ImplementationWriter {
    DelegatorWriter(JavaFile file, Declaration owner) {
        super(file, owner);
    }

    @Override
    void write() {
        code.add("""

                /** A service that passes every call on to another implementation. */
                class Delegator extends Stub {
                    %1$s mImpl;

                    public Delegator(%1$s impl) {
                        this.mImpl = impl;
                    }""", self);
        for (Method method : allMethods()) {
            openOverride(method);
            if (method == Method.GET_VERSION) {
                code.add("return Integer.min(VERSION, this.mImpl.getInterfaceVersion());");
            } else {
                code.add("%sthis.mImpl.%s;", returnsValue(method) ? "return " : "", invocation(method));
            }
            code.end();
        }
        code.end();
    }
}
