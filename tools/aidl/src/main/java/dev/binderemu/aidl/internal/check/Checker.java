package dev.binderemu.aidl.internal.check;

import dev.binderemu.aidl.internal.meaning.Resolvers;
import dev.binderemu.aidl.internal.syntax.Declaration;
import dev.binderemu.aidl.internal.syntax.Document;
import java.util.List;
import java.util.Set;

/** Applies every rule to a file. The generator can rely on a file that passes. */
public final class Checker {
    private Checker() {}

    /** @param addedConstants the constants beside {@code DESCRIPTOR} that the options add to each interface */
    public static void check(Document document, Resolvers resolvers, Set<String> addedConstants) {
        document.imports().forEach(resolvers.scopes()::checkImport);
        document.declarations().stream()
                .filter(Declaration::isGenerated)
                .skip(1)
                .forEach(extra -> resolvers
                        .diagnostics()
                        .error(extra.position(), "a file holds one type; nest this one or give it its own file"));
        document.declarations().stream()
                .flatMap(Declaration::withNested)
                .flatMap(type -> rulesFor(type, resolvers, addedConstants).stream())
                .forEach(Rules::check);
    }

    private static List<Rules> rulesFor(Declaration type, Resolvers resolvers, Set<String> addedConstants) {
        return List.of(
                new NameRules(resolvers, type, addedConstants),
                new AnnotationRules(resolvers, type),
                new PermissionAnnotationRules(resolvers, type),
                new TypeRules(resolvers, type),
                new ValueRules(resolvers, type),
                new MethodRules(resolvers, type),
                new FieldRules(resolvers, type),
                new CycleRules(resolvers, type));
    }
}
