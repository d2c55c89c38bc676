package dev.binderemu.aidl.internal.syntax;

import static dev.binderemu.aidl.internal.syntax.generated.AidlParser.CLOSE;
import static dev.binderemu.aidl.internal.syntax.generated.AidlParser.OPEN;
import static dev.binderemu.aidl.internal.syntax.generated.AidlParser.SEMICOLON;
import static org.antlr.v4.runtime.Token.EOF;

import dev.binderemu.aidl.internal.syntax.generated.AidlParser;
import java.util.Set;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.InputMismatchException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.misc.IntervalSet;

/**
 * Gives one error for each broken clause or member, and carries on with the next. The broken one keeps its
 * exception, which tells {@link TreeBuilder} to leave it out; every other rule in the tree is whole.
 */
final class ErrorRecovery extends DefaultErrorStrategy {
    private static final Set<Integer> UNITS = Set.of(
            AidlParser.RULE_document,
            AidlParser.RULE_packageClause,
            AidlParser.RULE_importClause,
            AidlParser.RULE_topLevel,
            AidlParser.RULE_member);

    private final Tokens tokens;
    private boolean skipped;

    ErrorRecovery(Tokens tokens) {
        this.tokens = tokens;
    }

    boolean hasSkipped() {
        return skipped;
    }

    /** Runs before each choice in a rule, while everything that could follow is still known. */
    @Override
    public void sync(Parser parser) {
        while (!parser.isExpectedToken(parser.getCurrentToken().getType())) {
            if (lacksOnlyItsEnd(parser)) {
                return;
            }
            if (!isBetweenUnits(parser)) {
                throw new InputMismatchException(parser);
            }
            report(parser.getCurrentToken(), parser.getExpectedTokens());
            skipUnit(parser, parser.getCurrentToken());
        }
    }

    @Override
    public Token recoverInline(Parser parser) {
        if (!lacksOnlyItsEnd(parser)) {
            throw new InputMismatchException(parser);
        }
        String end = parser.isExpectedToken(SEMICOLON) ? "';'" : "'}'";
        Token found = parser.getCurrentToken();
        tokens.error(
                tokens.after(parser.getTokenStream().LT(-1)),
                "expected " + end + " before " + SyntaxErrorMessages.describe(found));
        return getMissingSymbol(parser);
    }

    @Override
    public void reportError(Parser parser, RecognitionException error) {
        if (UNITS.contains(parser.getContext().getRuleIndex())) {
            report(error.getOffendingToken(), error.getExpectedTokens());
        }
    }

    @Override
    public void recover(Parser parser, RecognitionException error) {
        ParserRuleContext rule = parser.getContext();
        if (!UNITS.contains(rule.getRuleIndex())) {
            throw error;
        }
        skipUnit(parser, rule.getStart());
    }

    private void report(Token found, IntervalSet expected) {
        tokens.error(tokens.at(found), SyntaxErrorMessages.mismatch(found, expected));
    }

    private static boolean isBetweenUnits(Parser parser) {
        int rule = parser.getContext().getRuleIndex();
        return rule == AidlParser.RULE_body || rule == AidlParser.RULE_document;
    }

    /** Whether a line merely lacks its semicolon, or the file its last brace. */
    private static boolean lacksOnlyItsEnd(Parser parser) {
        Token next = parser.getCurrentToken();
        if (parser.getContext().getRuleIndex() == AidlParser.RULE_body) {
            return next.getType() == EOF;
        }
        Token previous = parser.getTokenStream().LT(-1);
        boolean lineEnded = previous != null && next.getLine() > previous.getLine();
        return parser.isExpectedToken(SEMICOLON) && (lineEnded || next.getType() == CLOSE);
    }

    /** Moves past the semicolon or the braces that end the unit which began at {@code start}. */
    private void skipUnit(Parser parser, Token start) {
        skipped = true;
        TokenStream input = parser.getTokenStream();
        int failedAt = input.index();
        boolean inBody = parser.getContext().getRuleIndex() == AidlParser.RULE_body
                || parser.getContext().getRuleIndex() == AidlParser.RULE_member;
        input.seek(start.getTokenIndex());
        int depth = 0;
        for (int type = input.LA(1); type != EOF; type = input.LA(1)) {
            if (type == CLOSE && depth == 0 && inBody) {
                return;
            }
            input.consume();
            depth += type == OPEN ? 1 : type == CLOSE ? -1 : 0;
            boolean ended = type == SEMICOLON || (type == CLOSE && input.LA(1) != SEMICOLON);
            if (ended && depth <= 0 && input.index() > failedAt) {
                return;
            }
        }
    }
}
