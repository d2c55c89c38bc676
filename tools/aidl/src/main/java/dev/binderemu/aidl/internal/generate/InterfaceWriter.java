package dev.binderemu.aidl.internal.generate;

import dev.binderemu.aidl.internal.syntax.AnnotationKind;
import dev.binderemu.aidl.internal.syntax.Declaration;
import dev.binderemu.aidl.internal.syntax.Method;
import dev.binderemu.aidl.internal.syntax.Parameter;
import java.util.ArrayList;
import java.util.List;

/** Writes an interface with the classes that implement it. */
final class InterfaceWriter extends TypeWriter {
    InterfaceWriter(JavaFile file, Declaration owner) {
        super(file, owner);
    }

    @Override
    String header() {
        return code.format("public interface %s extends IInterface", owner.name());
    }

    @Override
    void writeMembers() {
        writeIdentity();
        writeConstants("");
        ImplementationWriter.allMethods(file, owner).forEach(this::declare);
        new DefaultWriter(file, owner).write();
        if (owner.has(AnnotationKind.JAVA_DELEGATOR)) {
            new DelegatorWriter(file, owner).write();
        }
        new StubWriter(file, owner).write();
    }

    private void writeIdentity() {
        String descriptor = evaluator
                .text(owner.argument(AnnotationKind.DESCRIPTOR, "value"), owner)
                .filter(text -> !text.isEmpty())
                .orElse(owner.qualifiedName());
        code.add("""
                /** The name by which both ends of a call know this interface. */
                String DESCRIPTOR = "%s";""", descriptor);
        Integer version = file.versioning().version();
        if (version != null) {
            code.add("""

                    /** The version that this code was built from. The other end may have another. */
                    int VERSION = %d;""", version);
        }
        String hash = file.versioning().hash();
        if (hash != null) {
            code.add("""

                    /** The hash of the files that this code was built from. */
                    String HASH = "%s";""", hash);
        }
    }

    private void declare(Method method) {
        code.gap();
        writePreamble(method);
        addWithList(
                javaTypeOf(method) + " " + method.name(),
                method.parameters().stream().map(this::parameter).toList(),
                code.format(" throws RemoteException;"));
    }

    private String parameter(Parameter parameter) {
        List<String> words = new ArrayList<>(passedThrough(parameter));
        words.add(javaTypeOf(parameter));
        words.add(parameter.name());
        return String.join(" ", words);
    }
}
