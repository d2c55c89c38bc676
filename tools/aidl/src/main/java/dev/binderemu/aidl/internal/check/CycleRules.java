package dev.binderemu.aidl.internal.check;

import dev.binderemu.aidl.internal.meaning.Resolvers;
import dev.binderemu.aidl.internal.meaning.Type;
import dev.binderemu.aidl.internal.syntax.AnnotationKind;
import dev.binderemu.aidl.internal.syntax.Declaration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Files may import each other, but Android refuses three kinds of cycle because C++ cannot express them. They
 * are refused here too, so that what compiles here also compiles there.
 */
final class CycleRules extends Rules {
    CycleRules(Resolvers resolvers, Declaration owner) {
        super(resolvers, owner);
    }

    @Override
    void check() {
        route(owner, this::heldByValue)
                .ifPresent(cycle -> error(
                        owner.position(),
                        "%s contains itself, in the cycle %s; mark one of those fields @nullable(heap=true)",
                        owner.name(),
                        cycle));
        Declaration parent = owner.parent();
        if (parent == null) {
            return;
        }
        route(owner, sibling -> siblingsUsedBy(sibling, parent))
                .ifPresent(
                        cycle -> error(owner.position(), "nested types cannot use each other in a cycle: %s", cycle));
        route(owner.root(), this::importedBy)
                .ifPresent(cycle -> error(owner.position(), "an import cycle cannot lead to a nested type: %s", cycle));
    }

    private Stream<Declaration> heldByValue(Declaration holder) {
        return holder.fields().stream()
                .filter(field -> !evaluator.isTrue(field.argument(AnnotationKind.NULLABLE, "heap"), holder))
                .map(field -> resolvers.types().of(field, holder))
                .filter(type -> type.is(Type.Kind.PARCELABLE))
                .map(Type::declaration);
    }

    private Stream<Declaration> siblingsUsedBy(Declaration user, Declaration parent) {
        return usedBy(user).flatMap(Declaration::withEnclosing).filter(used -> used.parent() == parent && used != user);
    }

    /** Steps from file to file, each known by its top-level type, except onto the nested type being checked. */
    private Stream<Declaration> importedBy(Declaration root) {
        return usedBy(root).filter(used -> used.root() != root).map(used -> used == owner ? used : used.root());
    }

    private Stream<Declaration> usedBy(Declaration user) {
        return user.withNested()
                .flatMap(
                        scope -> scope.members().map(member -> resolvers.types().of(member, scope)))
                .flatMap(Type::parts)
                .map(Type::declared)
                .filter(Objects::nonNull);
    }

    /** The shortest way of at least one step from {@code start} to the type being checked. */
    private Optional<String> route(Declaration start, Function<Declaration, Stream<Declaration>> steps) {
        Map<Declaration, Declaration> cameFrom = new HashMap<>();
        Queue<Declaration> pending = new ArrayDeque<>(List.of(start));
        while (!pending.isEmpty() && !cameFrom.containsKey(owner)) {
            Declaration from = pending.remove();
            steps.apply(from)
                    .filter(to -> cameFrom.putIfAbsent(to, from) == null)
                    .forEach(pending::add);
        }
        if (!cameFrom.containsKey(owner)) {
            return Optional.empty();
        }
        Deque<Declaration> way = new ArrayDeque<>(List.of(owner));
        do {
            way.addFirst(Objects.requireNonNull(cameFrom.get(way.getFirst())));
        } while (way.getFirst() != start);
        return Optional.of(way.stream().map(Declaration::nameInPackage).collect(Collectors.joining(" -> ")));
    }
}
