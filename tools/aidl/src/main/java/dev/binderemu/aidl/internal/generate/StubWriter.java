package dev.binderemu.aidl.internal.generate;

import dev.binderemu.aidl.internal.meaning.Type;
import dev.binderemu.aidl.internal.syntax.AnnotationKind;
import dev.binderemu.aidl.internal.syntax.Declaration;
import dev.binderemu.aidl.internal.syntax.Method;
import dev.binderemu.aidl.internal.syntax.Parameter;
import java.util.stream.Collectors;

/** Writes an interface's {@code Stub}, the service's end of a call. */
final class StubWriter extends ImplementationWriter {
    /** The size of a process's receive buffer, which a reply has to fit into. */
    private static final int REPLY_BYTES = 1_040_384;

    /** A flat object and its stability. A null binder takes as much. */
    private static final int BINDER_BYTES = 28;

    private static final int DESCRIPTOR_BYTES = 24;

    private final PermissionWriter permissions;

    StubWriter(JavaFile file, Declaration owner) {
        super(file, owner);
        this.permissions = new PermissionWriter(file, owner);
    }

    @Override
    void write() {
        code.add("""

                /** The base class of a service. It unpacks each transaction into a call of one method. */
                abstract class Stub extends Binder implements %s {""", self);
        for (Method method : allMethods()) {
            code.add(
                    "static final int TRANSACTION_%s = IBinder.FIRST_CALL_TRANSACTION + %d;",
                    method.name(), method.id());
        }
        SignatureWriter.writeConstant(file, owner, allMethods());
        writeConstruction();
        if (owner.has(AnnotationKind.JAVA_DEFAULT)) {
            writeDefaultImpl();
        }
        writeTransactionNames();
        writeDispatch();
        allMethods().forEach(this::writeHandler);
        permissions.writeHelpers();
        new ProxyWriter(file, owner).write();
        code.end();
    }

    private void writeConstruction() {
        if (permissions.isNeeded()) {
            permissions.openConstructors();
        } else {
            code.add("""

                    @SuppressWarnings("this-escape")
                    public Stub() {""");
        }
        if (owner.isVintfStable()) {
            code.add("markVintfStability();");
        }
        code.add("""
                    attachInterface(this, DESCRIPTOR);
                }

                /** Gives the service itself if it lives in this process, and a proxy for it otherwise. */
                public static %1$s asInterface(IBinder binder) {
                    if (binder == null) {
                        return null;
                    }
                    IInterface local = binder.queryLocalInterface(DESCRIPTOR);
                    return local instanceof %1$s ? (%1$s) local : new Proxy(binder);
                }

                @Override
                public IBinder asBinder() {
                    return this;
                }""", self);
    }

    private void writeDefaultImpl() {
        code.add("""

                /** Sets, once, what answers in place of a service that does not know a method. */
                public static boolean setDefaultImpl(%1$s impl) {
                    if (Proxy.fallback != null) {
                        throw new IllegalStateException("setDefaultImpl() called twice");
                    }
                    Proxy.fallback = impl;
                    return impl != null;
                }

                public static %1$s getDefaultImpl() {
                    return Proxy.fallback;
                }""", self);
    }

    private void writeTransactionNames() {
        code.add("""

                /** The name of the method that has this transaction code, or null. */
                public static String getDefaultTransactionName(int _code) {
                    switch (_code) {""");
        allMethods().forEach(method -> code.add("case TRANSACTION_%1$s: return \"%1$s\";", method.name()));
        code.add("""
                        default: return null;
                    }
                }

                public String getTransactionName(int _code) {
                    return getDefaultTransactionName(_code);
                }""");
        if (owner.methods().stream().noneMatch(method -> method.name().equals("getMaxTransactionId"))) {
            code.add("""

                    public int getMaxTransactionId() {
                        return %d;
                    }""", allMethods().stream().mapToInt(Method::id).max().orElse(0));
        }
    }

    private void writeDispatch() {
        code.add("""

                @Override
                public boolean onTransact(int _code, Parcel _data, Parcel _reply, int _flags) throws RemoteException {""");
        if (!owner.methods().isEmpty()) {
            code.add("""
                    if (_code >= IBinder.FIRST_CALL_TRANSACTION && _code <= IBinder.LAST_CALL_TRANSACTION) {
                        _data.enforceInterface(DESCRIPTOR);
                    }""");
        }
        code.add("switch (_code) {");
        code.add("case IBinder.INTERFACE_TRANSACTION: _reply.writeString(DESCRIPTOR); return true;");
        for (Method method : allMethods()) {
            code.add("case TRANSACTION_%1$s: serve_%1$s(_data, _reply); return true;", method.name());
        }
        code.add("default: return super.onTransact(_code, _data, _reply, _flags);");
        code.end();
        code.end();
    }

    private void writeHandler(Method method) {
        code.gap();
        code.add("private void serve_%s(Parcel _data, Parcel _reply) throws RemoteException {", method.name());
        Marshaller data = new Marshaller(file, "_data");
        if (method.parameters().stream()
                .anyMatch(each -> !each.isSent() && typeOf(each).is(Type.Kind.ARRAY))) {
            code.add("long _reply$room = %d;", REPLY_BYTES);
        }
        for (Parameter parameter : method.parameters()) {
            String value = parameter.isSent() ? data.read(typeOf(parameter)) : blank(parameter);
            code.add("%s %s = %s;", javaTypeOf(parameter), variable(parameter), value);
        }
        if (!method.parameters().isEmpty()) {
            code.add("_data.enforceNoDataAvail();");
        }
        code.add("%sthis.%s;", returnsValue(method) ? javaTypeOf(method) + " _result = " : "", invocation(method));
        if (!method.oneway()) {
            writeReply(method);
        }
        code.end();
    }

    private void writeReply(Method method) {
        Marshaller reply = new Marshaller(file, "_reply");
        String flags = "Parcelable.PARCELABLE_WRITE_RETURN_VALUE";
        code.add("_reply.writeNoException();");
        if (returnsValue(method)) {
            reply.write(typeOf(method), "_result", code.format(flags));
        }
        method.parameters().stream()
                .filter(Parameter::isReturned)
                .forEach(parameter -> reply.write(typeOf(parameter), variable(parameter), code.format(flags)));
    }

    /** The empty object that a service fills for an out parameter. */
    private String blank(Parameter parameter) {
        Type type = typeOf(parameter);
        String diamond = type.arguments().isEmpty() ? "" : "<>";
        return switch (type.kind()) {
            case ARRAY -> blankArray(type, "_" + variable(parameter) + "$length");
            case FIXED_ARRAY ->
                "new " + types.erased(type.element())
                        + type.sizes().stream().map(size -> "[" + size + "]").collect(Collectors.joining());
            case LIST -> code.format("new ArrayList<>()");
            case MAP -> code.format("new HashMap<>()");
            default -> "new " + types.erased(type) + diamond + "()";
        };
    }

    /** Only its length was sent, so what bounds it is the reply that it shares with the other out arrays. */
    private String blankArray(Type type, String length) {
        code.add("""
                int %1$s = _data.readInt();
                _reply$room -= %1$s < 0 ? 0 : %2$dL * %1$s;
                if (_reply$room < 0) {
                    throw new BadParcelableException("Array too large for a reply: " + %1$s);
                }""", length, leastBytes(type.element()));
        return code.format("%1$s < 0 ? null : new %2$s[%1$s]", length, types.erased(type.element()));
    }

    private static int leastBytes(Type element) {
        return switch (element.backing().kind()) {
            case BYTE -> Byte.BYTES;
            case LONG, DOUBLE -> Long.BYTES;
            case FILE_DESCRIPTOR -> DESCRIPTOR_BYTES;
            case BINDER, INTERFACE -> BINDER_BYTES;
            default -> Integer.BYTES;
        };
    }
}
