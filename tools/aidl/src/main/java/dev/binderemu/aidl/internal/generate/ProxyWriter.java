package dev.binderemu.aidl.internal.generate;

import dev.binderemu.aidl.internal.meaning.Type;
import dev.binderemu.aidl.internal.syntax.AnnotationKind;
import dev.binderemu.aidl.internal.syntax.Declaration;
import dev.binderemu.aidl.internal.syntax.Method;
import dev.binderemu.aidl.internal.syntax.Parameter;
import java.util.ArrayList;
import java.util.List;

/** Writes an interface's {@code Proxy}, the caller's end of a call. */
final class ProxyWriter extends ImplementationWriter {
    private final boolean hasFallback;
    private final boolean sensitive;

    ProxyWriter(JavaFile file, Declaration owner) {
        super(file, owner);
        this.hasFallback = owner.has(AnnotationKind.JAVA_DEFAULT);
        this.sensitive = owner.has(AnnotationKind.SENSITIVE_DATA);
    }

    @Override
    void write() {
        code.add("""

                /** Stands in for a service in another process. It packs each call into a transaction. */
                private static class Proxy implements %s {""", self);
        if (hasFallback) {
            code.add("private static volatile %s fallback;", self);
        }
        code.add("private final IBinder mRemote;");
        if (file.versioning().version() != null) {
            code.add("private volatile Integer cachedVersion;");
        }
        if (file.versioning().hash() != null) {
            code.add("private volatile String cachedHash;");
        }
        code.add("""

                Proxy(IBinder remote) {
                    this.mRemote = remote;
                }

                @Override
                public IBinder asBinder() {
                    return this.mRemote;
                }

                public String getInterfaceDescriptor() {
                    return DESCRIPTOR;
                }""");
        owner.methods().forEach(this::writeCall);
        if (file.versioning().version() != null) {
            writeCachedCall(Method.GET_VERSION, "cachedVersion");
        }
        if (file.versioning().hash() != null) {
            writeCachedCall(Method.GET_HASH, "cachedHash");
        }
        code.end();
    }

    private void writeCall(Method method) {
        openOverride(method);
        writeTransaction(method, file.versioning().version() != null);
        if (!method.oneway()) {
            readReply(method);
        }
        writeCleanUp(method);
    }

    private void writeCachedCall(Method method, String cache) {
        openOverride(method);
        code.add("""
                if (this.%1$s != null) {
                    return this.%1$s;
                }""", cache);
        writeTransaction(method, false);
        code.add("""
                _reply.readException();
                this.%1$s = %2$s;
                return this.%1$s;""", cache, new Marshaller(file, "_reply").read(typeOf(method)));
        writeCleanUp(method);
    }

    /** Unless {@code throwIfUnknown}, a call that the service does not know reads an empty reply, as on Android. */
    private void writeTransaction(Method method, boolean throwIfUnknown) {
        code.add("Parcel _data = Parcel.obtain();");
        if (sensitive) {
            code.add("_data.markSensitive();");
        }
        if (!method.oneway()) {
            code.add("Parcel _reply = Parcel.obtain();");
        }
        code.add("try {");
        writeRequest(method);
        code.add(
                "%sthis.mRemote.transact(TRANSACTION_%s, _data, %s, %s);",
                hasFallback || throwIfUnknown ? "boolean _known = " : "",
                method.name(),
                method.oneway() ? "null" : "_reply",
                flags(method));
        if (method.has(AnnotationKind.PROPAGATE_ALLOW_BLOCKING) && !method.oneway()) {
            code.add("_reply.setPropagateAllowBlocking();");
        }
        if (hasFallback) {
            code.add("if (!_known && getDefaultImpl() != null) {");
            code.add(returnsValue(method) ? "return %s;" : "%s;\nreturn;", "getDefaultImpl()." + invocation(method));
            code.end();
        }
        if (throwIfUnknown) {
            code.add("""
                    if (!_known) {
                        throw new RemoteException("Method %s is unimplemented.");
                    }""", method.name());
        }
    }

    private void writeRequest(Method method) {
        Marshaller data = new Marshaller(file, "_data");
        code.add("_data.writeInterfaceToken(DESCRIPTOR);");
        for (Parameter parameter : method.parameters()) {
            if (parameter.isSent()) {
                data.write(typeOf(parameter), variable(parameter), "0");
            } else if (typeOf(parameter).is(Type.Kind.ARRAY)) {
                code.add("_data.writeInt(%s.length);", variable(parameter));
            }
        }
    }

    private void readReply(Method method) {
        Marshaller reply = new Marshaller(file, "_reply");
        List<Parameter> returned =
                method.parameters().stream().filter(Parameter::isReturned).toList();
        code.add("_reply.readException();");
        if (returnsValue(method)) {
            String target = returned.isEmpty() ? "return" : javaTypeOf(method) + " _result =";
            code.add("%s %s;", target, reply.read(typeOf(method)));
        }
        returned.forEach(parameter -> reply.readInto(typeOf(parameter), variable(parameter)));
        if (returnsValue(method) && !returned.isEmpty()) {
            code.add("return _result;");
        }
    }

    private void writeCleanUp(Method method) {
        code.add("} finally {");
        if (!method.oneway()) {
            code.add("_reply.recycle();");
        }
        code.add("_data.recycle();");
        code.end();
        code.end();
    }

    private String flags(Method method) {
        List<String> flags = new ArrayList<>();
        if (method.oneway()) {
            flags.add(code.format("IBinder.FLAG_ONEWAY"));
        }
        if (sensitive) {
            flags.add(code.format("IBinder.FLAG_CLEAR_BUF"));
        }
        return flags.isEmpty() ? "0" : String.join(" | ", flags);
    }
}
