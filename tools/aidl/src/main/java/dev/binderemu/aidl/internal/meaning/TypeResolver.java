package dev.binderemu.aidl.internal.meaning;

import dev.binderemu.aidl.internal.meaning.Type.Kind;
import dev.binderemu.aidl.internal.source.Diagnostics;
import dev.binderemu.aidl.internal.syntax.Declaration;
import dev.binderemu.aidl.internal.syntax.Expression;
import dev.binderemu.aidl.internal.syntax.Member;
import dev.binderemu.aidl.internal.syntax.TypeUse;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Resolves written types. One that cannot be resolved, in any of its parts, is reported and becomes invalid. */
public final class TypeResolver {
    private static final Type INVALID = Type.of(Kind.INVALID);
    private static final int MAX_DIMENSIONS = 255;

    private final NameResolver scopes;
    private final Evaluator evaluator;
    private final Diagnostics diagnostics;
    private final Map<TypeUse, Type> resolved = new IdentityHashMap<>();

    public TypeResolver(NameResolver scopes, Evaluator evaluator, Diagnostics diagnostics) {
        this.scopes = scopes;
        this.evaluator = evaluator;
        this.diagnostics = diagnostics;
    }

    public Type of(Member member, Declaration scope) {
        return of(member.type(), scope);
    }

    public Type of(TypeUse use, Declaration scope) {
        Type type = resolved.get(use);
        if (type == null) {
            Type whole = withDimensions(base(use, scope), use, scope);
            type = whole.arguments().contains(INVALID) ? INVALID : whole;
            resolved.put(use, type);
        }
        return type;
    }

    private Type base(TypeUse use, Declaration scope) {
        List<Type> arguments =
                use.arguments().stream().map(argument -> of(argument, scope)).toList();
        if (scope.typeParameters().contains(use.name())) {
            diagnostics.error(
                    use.position(), "the type parameter '" + use.name() + "' cannot be sent, so no member may use it");
            return INVALID;
        }
        Type type = Kind.builtIn(use.name())
                .map(kind -> new Type(kind, null, arguments, List.of()))
                .or(() -> scopes.find(use.name(), use.position(), scope)
                        .map(declared -> new Type(kindOf(declared), declared, arguments, List.of())))
                .orElse(INVALID);
        return arguments.contains(INVALID) ? INVALID : type;
    }

    private Type withDimensions(Type base, TypeUse use, Declaration scope) {
        if (use.sizes().isEmpty()) {
            return use.dynamicArray() ? Type.arrayOf(base) : base;
        }
        if (use.sizes().size() > MAX_DIMENSIONS) {
            diagnostics.error(use.position(), "an array can have at most " + MAX_DIMENSIONS + " dimensions");
            return INVALID;
        }
        List<Integer> sizes =
                use.sizes().stream().flatMap(size -> size(size, scope).stream()).toList();
        return sizes.size() < use.sizes().size() ? INVALID : new Type(Kind.FIXED_ARRAY, null, List.of(base), sizes);
    }

    private Optional<Integer> size(Expression size, Declaration scope) {
        Optional<ConstantValue> value = evaluator.evaluate(size, scope);
        if (value.orElse(null) instanceof ConstantValue.Integral number && number.fitsIn(32) && number.value() >= 0) {
            return Optional.of((int) number.value());
        }
        value.ifPresent(wrong ->
                diagnostics.error(size.position(), "an array's size must be an int of 0 or more, not " + wrong));
        return Optional.empty();
    }

    static Kind kindOf(Declaration declared) {
        return switch (declared.kind()) {
            case INTERFACE -> Kind.INTERFACE;
            case ENUM -> Kind.ENUM;
            case PARCELABLE, DECLARED_PARCELABLE, UNION -> Kind.PARCELABLE;
        };
    }
}
