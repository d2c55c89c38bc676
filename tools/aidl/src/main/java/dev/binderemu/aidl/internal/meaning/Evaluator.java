package dev.binderemu.aidl.internal.meaning;

import dev.binderemu.aidl.internal.source.Diagnostics;
import dev.binderemu.aidl.internal.syntax.Constant;
import dev.binderemu.aidl.internal.syntax.Declaration;
import dev.binderemu.aidl.internal.syntax.Expression;
import dev.binderemu.aidl.internal.syntax.Expression.Binary;
import dev.binderemu.aidl.internal.syntax.Expression.Literal;
import dev.binderemu.aidl.internal.syntax.Expression.Reference;
import dev.binderemu.aidl.internal.syntax.Expression.Unary;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Works out constant expressions. An empty result means that the fault has been reported. */
public final class Evaluator {
    private final NameResolver scopes;
    private final Diagnostics diagnostics;
    private final Map<Expression, Optional<ConstantValue>> known = new IdentityHashMap<>();
    private final List<Reference> following = new ArrayList<>();
    private int depth;

    public Evaluator(NameResolver scopes, Diagnostics diagnostics) {
        this.scopes = scopes;
        this.diagnostics = diagnostics;
    }

    public Optional<ConstantValue> evaluate(Expression expression, Declaration scope) {
        Optional<ConstantValue> value = known.get(expression);
        if (value != null) {
            return value;
        }
        depth++;
        try {
            value = compute(expression, scope);
        } catch (BadConstantException e) {
            diagnostics.error(expression.position(), String.valueOf(e.getMessage()));
            value = Optional.empty();
        } finally {
            depth--;
        }
        known.put(expression, value);
        return value;
    }

    /** Whether an annotation's argument is present and true. */
    public boolean isTrue(Optional<Expression> argument, Declaration scope) {
        return argument.flatMap(expression -> evaluate(expression, scope)).orElse(null)
                        instanceof ConstantValue.Integral flag
                && flag.isTrue();
    }

    /** The text of an annotation's argument, if it is present and a string. */
    public Optional<String> text(Optional<Expression> argument, Declaration scope) {
        return argument.flatMap(expression -> evaluate(expression, scope))
                .map(value -> value instanceof ConstantValue.Text string ? string.text() : null);
    }

    private Optional<ConstantValue> compute(Expression expression, Declaration scope) throws BadConstantException {
        if (depth > Expression.MAX_DEPTH + 2) {
            throw new BadConstantException("this expression and the constants that it uses are nested too deeply");
        }
        if (expression instanceof Literal literal) {
            return Optional.of(literal(literal));
        }
        if (expression instanceof Reference reference) {
            return follow(reference, scope);
        }
        if (expression instanceof Unary unary) {
            Optional<ConstantValue> operand = evaluate(unary.operand(), scope);
            return operand.isEmpty() ? operand : Optional.of(Operators.unary(unary.operator(), operand.get()));
        }
        if (expression instanceof Binary binary) {
            Optional<ConstantValue> left = evaluate(binary.left(), scope);
            Optional<ConstantValue> right = evaluate(binary.right(), scope);
            return left.isEmpty() || right.isEmpty()
                    ? Optional.empty()
                    : Optional.of(Operators.binary(left.get(), binary.operator(), right.get()));
        }
        if (expression instanceof Expression.Array) {
            throw new BadConstantException("expected a single value, but found an array");
        }
        return Optional.empty();
    }

    private static ConstantValue literal(Literal literal) throws BadConstantException {
        return switch (literal.kind()) {
            case BOOLEAN -> ConstantValue.Integral.of(Boolean.parseBoolean(literal.text()));
            case INTEGER -> IntegerLiterals.read(literal.text());
            case FLOAT -> new ConstantValue.Floating(literal.text());
            case CHARACTER -> new ConstantValue.Char(literal.text().charAt(0));
            case STRING -> Operators.text(literal.text());
        };
    }

    /** As on Android, a reference has the width of the constant's expression, whatever type the constant has. */
    private Optional<ConstantValue> follow(Reference reference, Declaration scope) throws BadConstantException {
        Optional<Declaration> owner = reference.owner().isEmpty()
                ? Optional.of(scope)
                : scopes.find(reference.owner(), reference.position(), scope);
        Optional<Constant> constant = owner.flatMap(type -> type.constant(reference.name()));
        if (constant.isEmpty()) {
            if (owner.isPresent() && owner.get().document().complete()) {
                throw new BadConstantException(owner.get().name() + " has no constant '" + reference.name() + "'");
            }
            return Optional.empty();
        }
        refuseCycle(reference);
        following.add(reference);
        Optional<ConstantValue> value = evaluate(constant.get().value(), owner.orElseThrow());
        following.remove(following.size() - 1);
        return value;
    }

    private void refuseCycle(Reference reference) throws BadConstantException {
        int start = following.indexOf(reference);
        if (start >= 0) {
            String cycle = following.subList(start, following.size()).stream()
                    .map(Reference::name)
                    .collect(Collectors.joining(" -> "));
            throw new BadConstantException("these constants form a cycle: " + cycle + " -> " + reference.name());
        }
    }
}
