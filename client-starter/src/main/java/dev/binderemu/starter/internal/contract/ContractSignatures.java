package dev.binderemu.starter.internal.contract;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.core.ResolvableType;

/** Describes a plain interface and the types in it, for the driver to decode calls by. */
final class ContractSignatures {
    /** What a process sends at once. Lines past it are left out, and the types in them are then shown raw. */
    private static final int MAX_BYTES = 40 << 10;

    private final Set<String> defined = new HashSet<>();
    private final Set<String> layouts = new LinkedHashSet<>();

    private ContractSignatures() {}

    /** @param accepted the names that a call's token may have */
    static String of(String descriptor, Set<String> accepted, Collection<RemoteMethod> methods) {
        ContractSignatures signatures = new ContractSignatures();
        Set<String> lines = new LinkedHashSet<>(List.of("interface " + descriptor));
        accepted.forEach(name -> lines.add("interface " + name));
        methods.forEach(method -> lines.add(method.signature(signatures)));
        lines.addAll(signatures.layouts);
        StringBuilder text = new StringBuilder();
        int bytes = 0;
        for (String line : lines) {
            bytes += line.getBytes(StandardCharsets.UTF_8).length + 1;
            if (bytes <= MAX_BYTES) {
                text.append(line).append('\n');
            }
        }
        return text.toString();
    }

    static String nameOf(String className) {
        return className.replace('$', '.');
    }

    /** Each use of a generic class has a layout, and so a name, of its own. */
    static String nameOf(ResolvableType type) {
        String uses =
                type.hasGenerics() ? "#" + Integer.toHexString(type.toString().hashCode()) : "";
        return type.toClass().getName() + uses;
    }

    /** Adds a type's layout once, which its parts may lead back to, and returns the type's name. */
    String define(String kind, String className, Supplier<Stream<String>> parts) {
        String name = nameOf(className);
        if (defined.add(name)) {
            layouts.add(kind + " " + name + parts.get().map(part -> " " + part).collect(Collectors.joining()));
        }
        return name;
    }

    /** Adds the layouts that the AIDL compiler has written. */
    void include(String generated) {
        generated.lines().forEach(layouts::add);
    }
}
