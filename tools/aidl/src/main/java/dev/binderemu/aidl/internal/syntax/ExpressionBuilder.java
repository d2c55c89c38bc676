package dev.binderemu.aidl.internal.syntax;

import dev.binderemu.aidl.internal.source.Position;
import dev.binderemu.aidl.internal.syntax.Expression.LiteralKind;
import dev.binderemu.aidl.internal.syntax.generated.AidlParser;
import dev.binderemu.aidl.internal.syntax.generated.AidlParser.ArrayContext;
import dev.binderemu.aidl.internal.syntax.generated.AidlParser.BinaryContext;
import dev.binderemu.aidl.internal.syntax.generated.AidlParser.ExpressionContext;
import dev.binderemu.aidl.internal.syntax.generated.AidlParser.GroupContext;
import dev.binderemu.aidl.internal.syntax.generated.AidlParser.LiteralContext;
import dev.binderemu.aidl.internal.syntax.generated.AidlParser.UnaryContext;
import org.antlr.v4.runtime.Token;

/** Turns the parse tree of a constant expression into an {@link Expression}. */
final class ExpressionBuilder {
    private final Tokens tokens;

    ExpressionBuilder(Tokens tokens) {
        this.tokens = tokens;
    }

    Expression build(ExpressionContext rule) {
        return build(rule, 0);
    }

    private Expression build(ExpressionContext rule, int depth) {
        Position position = tokens.at(rule);
        // A long chain of operators is a deep tree, though the parser read it in a loop.
        if (depth > Expression.MAX_DEPTH) {
            return invalid(position, "this expression is nested too deeply");
        }
        if (rule instanceof LiteralContext literal) {
            return literal(literal.value);
        }
        if (rule instanceof GroupContext group) {
            return build(group.expression(), depth + 1);
        }
        if (rule instanceof UnaryContext unary) {
            return new Expression.Unary(position, unary.op.getText(), build(unary.expression(), depth + 1));
        }
        if (rule instanceof BinaryContext binary) {
            return binary(binary, depth + 1);
        }
        if (rule instanceof ArrayContext array) {
            return new Expression.Array(
                    position,
                    array.expression().stream()
                            .map(each -> build(each, depth + 1))
                            .toList());
        }
        String name = rule.getText();
        int dot = name.lastIndexOf('.');
        return new Expression.Reference(position, name.substring(0, Math.max(dot, 0)), name.substring(dot + 1));
    }

    private Expression binary(BinaryContext rule, int depth) {
        Position position = tokens.at(rule.op);
        if (rule.second != null && rule.second.getStartIndex() != rule.op.getStopIndex() + 1) {
            return invalid(position, "write '>>' without a space");
        }
        String operator = rule.second == null ? rule.op.getText() : ">>";
        return new Expression.Binary(
                position, build(rule.expression(0), depth), operator, build(rule.expression(1), depth));
    }

    private Expression literal(Token token) {
        Position position = tokens.at(token);
        return switch (token.getType()) {
            case AidlParser.BOOLEAN -> new Expression.Literal(position, LiteralKind.BOOLEAN, token.getText());
            case AidlParser.INTEGER -> new Expression.Literal(position, LiteralKind.INTEGER, token.getText());
            case AidlParser.FLOAT -> new Expression.Literal(position, LiteralKind.FLOAT, token.getText());
            case AidlParser.CHARACTER -> quoted(position, LiteralKind.CHARACTER, token.getText());
            default -> quoted(position, LiteralKind.STRING, token.getText());
        };
    }

    private Expression quoted(Position position, LiteralKind kind, String text) {
        String inner = text.substring(1, text.length() - 1);
        if (inner.chars().anyMatch(c -> c < ' ' || c > '~' || c == '\\')) {
            return invalid(position, "a string or character literal may hold only printable ASCII, and no backslash");
        }
        return new Expression.Literal(position, kind, inner);
    }

    private Expression invalid(Position position, String message) {
        tokens.error(position, message);
        return new Expression.Invalid(position);
    }
}
