package dev.binderemu.runtime.internal.parcel;

import dev.binderemu.runtime.internal.strict.Strictness;
import dev.binderemu.runtime.internal.strict.Violation;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputFilter.FilterInfo;
import java.io.ObjectInputFilter.Status;
import java.io.ObjectInputStream;
import java.io.ObjectStreamClass;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads a serialized object from an untrusted sender. On top of the JVM's deserialization filter, it checks the class
 * of the outermost object before any of its code runs, and keeps depth and arrays in proportion to the input.
 */
final class GuardedObjectInput extends ObjectInputStream {
    /** A level of Java's deserialization takes more of the stack than one of a Parcel. */
    private static final int MAX_DEPTH = NestingDepth.LIMIT / 2;
    /** A hash table announces more slots than it has entries. */
    private static final int SLOTS_PER_BYTE = 2;

    private final @Nullable ClassLoader loader;
    private final @Nullable Class<?> declared;
    private @Nullable Class<?> required;
    private long slotsLeft;

    GuardedObjectInput(byte[] bytes, @Nullable ClassLoader loader, String declaredName, @Nullable Class<?> required)
            throws IOException, ClassNotFoundException {
        super(new ByteArrayInputStream(bytes));
        this.loader = loader;
        this.required = required;
        this.declared = required == null ? null : load(declaredName);
        this.slotsLeft = (long) SLOTS_PER_BYTE * bytes.length;
        if (declared != null) {
            NamedClasses.requireType(declared, required);
        }
        setObjectInputFilter(ObjectInputFilter.merge(this::checkLimits, getObjectInputFilter()));
    }

    @Override
    protected Class<?> resolveClass(ObjectStreamClass description) throws IOException, ClassNotFoundException {
        Class<?> type;
        try {
            type = load(description.getName());
        } catch (ClassNotFoundException e) {
            type = super.resolveClass(description);
            String why = "Android does not find " + type.getName() + " with the class loader that it was given.";
            if (!isUnguided()
                    && !BootLoader.has(type)
                    && Strictness.current().refuses(Violation.MISSING_CLASS_LOADER, why)) {
                throw e;
            }
        }
        return checkIfOutermost(type);
    }

    /** Given no loader at all, Android's deserialization takes that of the nearest app code on the stack. */
    private boolean isUnguided() {
        return loader == null || (loader instanceof LateLoader late && late.original() == null);
    }

    private Class<?> load(String name) throws ClassNotFoundException {
        if (loader == null) {
            return NamedClasses.search(name);
        }
        return NamedClasses.load(name, isUnguided() ? loader.getParent() : loader);
    }

    @Override
    protected Class<?> resolveProxyClass(String[] interfaces) throws IOException, ClassNotFoundException {
        return checkIfOutermost(super.resolveProxyClass(interfaces));
    }

    /** The declared name proves nothing, since the sender wrote both it and the stream. */
    private Class<?> checkIfOutermost(Class<?> type) {
        if (required != null && !standsInForDeclared(type)) {
            NamedClasses.requireType(type, required);
        }
        required = null;
        return type;
    }

    /** Classes such as {@code Instant} are written as a serialization proxy from their own package. */
    private boolean standsInForDeclared(Class<?> type) {
        for (Class<?> owner = declared; owner != null; owner = owner.getSuperclass()) {
            if (owner.getPackageName().equals(type.getPackageName())
                    && declares(owner, "writeReplace")
                    && declares(type, "readResolve")) {
                return true;
            }
        }
        return false;
    }

    private static boolean declares(Class<?> type, String method) {
        return Arrays.stream(type.getDeclaredMethods())
                .anyMatch(candidate -> candidate.getName().equals(method));
    }

    private Status checkLimits(FilterInfo info) {
        slotsLeft -= Math.max(0, info.arrayLength());
        if (slotsLeft < 0) {
            throw new IllegalArgumentException("The stream is too short for an array of " + info.arrayLength());
        }
        if (info.depth() > MAX_DEPTH) {
            throw new IllegalArgumentException("Serialized objects are nested more than " + MAX_DEPTH + " deep");
        }
        return Status.UNDECIDED;
    }
}
