package dev.binderemu.runtime.internal.ipc;

import android.os.Binder;
import android.os.IBinder;
import dev.binderemu.protocol.internal.wire.Section;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The names of a session's interfaces and methods. The driver hears each once, for its explanations and traces. */
final class NameReporter {
    /** AIDL numbers methods from 1, so these codes are named ahead, and a call that never arrives has its name too. */
    private static final int CODES_NAMED_AHEAD = 400;

    /** Callers choose the codes that arrive. */
    private static final int MAX_LATER_CODES = 1024;

    private static final int MAX_INTERFACES = 4096;

    /** For each interface that the driver has heard of, the codes beyond those that were named ahead. */
    private final Map<String, Set<Integer>> told = new ConcurrentHashMap<>();

    /** The signatures that the driver has. Each use of a generic interface has its own, under one descriptor. */
    private final Set<List<String>> signed = ConcurrentHashMap.newKeySet();

    /** A section for the driver. */
    record Naming(Section kind, long key, String text) {}

    /** Null if the object has no interface. */
    @Nullable
    Naming ofObject(Binder object, long pointer) {
        String descriptor = descriptorOf(object);
        if (descriptor == null) {
            return null;
        }
        StringBuilder text = new StringBuilder(descriptor);
        if (told.size() < MAX_INTERFACES && told.putIfAbsent(descriptor, ConcurrentHashMap.newKeySet()) == null) {
            for (int code = IBinder.FIRST_CALL_TRANSACTION; code <= CODES_NAMED_AHEAD; code++) {
                addMethod(text, object, code);
            }
            // The driver keeps the first name that it hears for a code.
            if (StubSignatures.of(object).isEmpty()) {
                StubSignatures.declaredCodes(object).forEach((code, name) -> {
                    if (!addMethod(text, object, code)) {
                        text.append('\n').append(code).append(' ').append(name);
                    }
                });
            }
        }
        return new Naming(Section.OBJECT_NAMES, pointer, text.toString());
    }

    /** Null if the object has no signatures, or the driver has them already. */
    @Nullable
    Naming ofSignatures(Binder object) {
        String signatures = StubSignatures.of(object);
        String descriptor = signatures.isEmpty() ? null : descriptorOf(object);
        return descriptor != null && signed.size() < MAX_INTERFACES && signed.add(List.of(descriptor, signatures))
                ? new Naming(Section.SIGNATURES, 0, descriptor + "\n" + signatures)
                : null;
    }

    /** Null unless a call with this code is the first of its kind, and has a name that the driver lacks. */
    @Nullable
    Naming ofCall(@Nullable Binder object, long pointer, int code) {
        if (object == null || (code >= 0 && code <= CODES_NAMED_AHEAD)) {
            return null;
        }
        String descriptor = descriptorOf(object);
        Set<Integer> codes = descriptor == null ? null : told.get(descriptor);
        if (codes == null || codes.size() >= MAX_LATER_CODES || !codes.add(code)) {
            return null;
        }
        StringBuilder text = new StringBuilder(descriptor);
        return addMethod(text, object, code) ? new Naming(Section.OBJECT_NAMES, pointer, text.toString()) : null;
    }

    private static @Nullable String descriptorOf(Binder object) {
        try {
            return oneLine(object.getInterfaceDescriptor());
        } catch (RuntimeException e) {
            // Android would not have asked here, so the app must not notice that it was asked.
            return null;
        }
    }

    private static boolean addMethod(StringBuilder text, Binder object, int code) {
        try {
            String name = oneLine(object.getTransactionName(code));
            if (name != null) {
                text.append('\n').append(code).append(' ').append(name);
            }
            return name != null;
        } catch (RuntimeException e) {
            return false;
        }
    }

    private static @Nullable String oneLine(@Nullable String name) {
        return name == null || name.isEmpty() ? null : name.replace('\n', '?').replace('\r', '?');
    }
}
