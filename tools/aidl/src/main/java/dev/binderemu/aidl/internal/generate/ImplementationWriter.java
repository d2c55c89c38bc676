package dev.binderemu.aidl.internal.generate;

import dev.binderemu.aidl.internal.meaning.Type;
import dev.binderemu.aidl.internal.syntax.Declaration;
import dev.binderemu.aidl.internal.syntax.Method;
import dev.binderemu.aidl.internal.syntax.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** What the classes that implement an interface have in common. */
abstract class ImplementationWriter extends DeclarationWriter {
    ImplementationWriter(JavaFile file, Declaration owner) {
        super(file, owner);
    }

    abstract void write();

    /** The user's methods, then those that report the version and the hash. */
    static List<Method> allMethods(JavaFile file, Declaration owner) {
        List<Method> methods = new ArrayList<>(owner.methods());
        if (file.versioning().version() != null) {
            methods.add(Method.GET_VERSION);
        }
        if (file.versioning().hash() != null) {
            methods.add(Method.GET_HASH);
        }
        return methods;
    }

    final List<Method> allMethods() {
        return allMethods(file, owner);
    }

    final boolean returnsValue(Method method) {
        return !typeOf(method).is(Type.Kind.VOID);
    }

    final void openOverride(Method method) {
        openOverride(method, code.format(" throws RemoteException"));
    }

    final void openOverride(Method method, String throwsClause) {
        code.gap();
        code.add(method.doc().deprecated() ? "@Deprecated\n@Override" : "@Override");
        List<String> parameters = method.parameters().stream()
                .map(parameter -> javaTypeOf(parameter) + " " + variable(parameter))
                .toList();
        addWithList("public " + javaTypeOf(method) + " " + method.name(), parameters, throwsClause + " {");
    }

    /** A call of the method with the variables that hold its parameters. */
    static String invocation(Method method) {
        return method.parameters().stream()
                .map(ImplementationWriter::variable)
                .collect(Collectors.joining(", ", method.name() + "(", ")"));
    }

    /** A name that could hide one of ours gets a sign that no name in AIDL has. */
    static String variable(Parameter parameter) {
        String name = parameter.name();
        return name.startsWith("_") || name.equals("DESCRIPTOR") ? name + "$" : name;
    }
}
