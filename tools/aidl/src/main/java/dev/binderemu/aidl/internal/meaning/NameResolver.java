package dev.binderemu.aidl.internal.meaning;

import dev.binderemu.aidl.internal.source.Diagnostics;
import dev.binderemu.aidl.internal.source.Position;
import dev.binderemu.aidl.internal.syntax.Declaration;
import dev.binderemu.aidl.internal.syntax.Document;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the declaration that a type's name means at the place where it is written. */
public final class NameResolver {
    /** Old files import these though they are no AIDL types, and Android lets them. */
    private static final Set<String> IDLE_IMPORTS =
            Set.of("android.content.Context", "android.os.IInterface", "android.os.Parcel", "android.os.Parcelable");

    private final TypeLibrary library;
    private final Diagnostics diagnostics;

    public NameResolver(TypeLibrary library, Diagnostics diagnostics) {
        this.library = library;
        this.diagnostics = diagnostics;
    }

    public void checkImport(Document.Import clause) {
        String name = clause.name();
        boolean needsNoFile =
                IDLE_IMPORTS.contains(name) || Type.Kind.builtIn(name).isPresent();
        if (!needsNoFile && isMissing(name) && !library.isLost(name)) {
            diagnostics.error(
                    clause.position(),
                    "cannot find %s: no %s.aidl in the include folders declares it"
                            .formatted(name, name.replace('.', '/')));
        }
    }

    /** Reports a name that means nothing. */
    Optional<Declaration> find(String name, Position position, Declaration scope) {
        String first = name.split("\\.", 2)[0];
        Optional<String> nested = named(first, scope.withEnclosing().flatMap(type -> type.nested().stream()));
        Optional<Document.Import> clause = scope.document().imports().stream()
                .filter(each -> nested.isEmpty() && each.simpleName().equals(first))
                .findFirst();
        if (clause.isPresent()
                && isMissing(clause.get().name())
                && !IDLE_IMPORTS.contains(clause.get().name())) {
            checkImport(clause.get());
            return Optional.empty();
        }
        Optional<String> expanded = nested.or(() -> clause.map(Document.Import::name))
                .or(() -> named(first, scope.document().declarations().stream()))
                .map(outer -> outer + name.substring(first.length()));
        Optional<Declaration> found = expanded.isPresent()
                ? library.find(expanded.get())
                : library.find(name)
                        .or(() -> inSamePackage(name, position, scope))
                        .or(() -> library.findPreprocessed(name))
                        .or(() -> inSdk(name, position));
        if (found.isEmpty() && !library.isLost(expanded.orElse(name))) {
            String hint = expanded.isPresent() ? "" : "; is an import missing?";
            diagnostics.error(position, "unknown type '" + name + "'" + hint);
        }
        return found;
    }

    /**
     * Of the parcelables that share a name, Android takes the first in its list, which changes with the SDK's version.
     * Here a name means the one top-level class that has it, and any other choice is left to the user.
     */
    private Optional<Declaration> inSdk(String name, Position position) {
        List<Declaration> all = SdkParcelables.named(name);
        List<Declaration> topLevel =
                all.stream().filter(type -> type.name().equals(name)).toList();
        List<Declaration> meant = topLevel.isEmpty() ? all : topLevel;
        if (meant.size() > 1) {
            String choices = all.stream().map(Declaration::qualifiedName).collect(Collectors.joining(", "));
            diagnostics.error(
                    position, "the SDK has several parcelables called '%s'; import one of %s".formatted(name, choices));
        } else if (!meant.isEmpty() && !meant.get(0).equals(all.get(0))) {
            diagnostics.warning(
                    position,
                    "Android's compiler may take '%s' for %s; add 'import %s;'"
                            .formatted(name, all.get(0), meant.get(0)));
        }
        return meant.stream().findFirst();
    }

    private boolean isMissing(String imported) {
        return library.find(imported).isEmpty() && !library.knowsOuterClass(imported);
    }

    private Optional<Declaration> inSamePackage(String name, Position position, Declaration scope) {
        Optional<Declaration> found =
                scope.packageName().isEmpty() ? Optional.empty() : library.find(scope.packageName() + "." + name);
        found.ifPresent(type -> diagnostics.warning(
                position, "Android's compiler needs 'import " + type.root() + ";' here, even within a package"));
        return found;
    }

    private static Optional<String> named(String name, Stream<Declaration> candidates) {
        return candidates.filter(type -> type.name().equals(name)).findFirst().map(Declaration::qualifiedName);
    }
}
