package dev.binderemu.aidl.internal.generate;

import dev.binderemu.aidl.internal.meaning.TypeLibrary;
import dev.binderemu.aidl.internal.syntax.Declaration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Names classes in one generated file: by their simple names where nothing else could be meant, else in full. */
final class Imports {
    /** Types that generated classes declare or inherit. */
    private static final List<String> GENERATED_TYPES = List.of(
            "Builder",
            "ClassLoaderCreator",
            "Creator",
            "DeathRecipient",
            "Default",
            "Delegator",
            "FrozenStateChangeCallback",
            "Proxy",
            "Stub");

    private final String ownPackage;
    private final TypeLibrary library;
    private final Set<String> shadowed = new HashSet<>(GENERATED_TYPES);
    private final Map<String, String> packageBySimpleName = new HashMap<>();

    Imports(Declaration root, TypeLibrary library) {
        this.ownPackage = root.packageName();
        this.library = library;
        root.withNested().forEach(type -> {
            type.members().forEach(member -> shadowed.add(member.name()));
            type.nested().forEach(nested -> shadowed.add(nested.name()));
            shadowed.addAll(type.typeParameters());
        });
        packageBySimpleName.put(root.name(), ownPackage);
    }

    String nameOf(Declaration type) {
        String outermost = type.outermostName();
        return nameOf(type.packageName(), outermost) + type.nameInPackage().substring(outermost.length());
    }

    /** For a top-level class, or a primitive. */
    String nameOf(String qualifiedName) {
        int dot = qualifiedName.lastIndexOf('.');
        return dot < 0 ? qualifiedName : nameOf(qualifiedName.substring(0, dot), qualifiedName.substring(dot + 1));
    }

    List<String> needed() {
        return packageBySimpleName.entrySet().stream()
                .filter(entry -> !entry.getValue().equals(ownPackage)
                        && !entry.getValue().equals("java.lang"))
                .map(entry -> entry.getValue() + "." + entry.getKey())
                .sorted()
                .toList();
    }

    private String nameOf(String packageName, String simpleName) {
        if (packageName.isEmpty()) {
            return simpleName;
        }
        String neighbour = ownPackage.isEmpty() ? simpleName : ownPackage + "." + simpleName;
        boolean hidden = shadowed.contains(simpleName) || (!packageName.equals(ownPackage) && library.knows(neighbour));
        boolean simple = !hidden
                && packageBySimpleName
                        .computeIfAbsent(simpleName, name -> packageName)
                        .equals(packageName);
        return simple ? simpleName : packageName + "." + simpleName;
    }
}
