package dev.binderemu.aidl.internal.syntax;

import dev.binderemu.aidl.internal.source.Diagnostics;
import dev.binderemu.aidl.internal.source.SourceText;
import dev.binderemu.aidl.internal.syntax.generated.AidlParser;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;

/** Parses a file. After a syntax error the document holds whatever did parse, so that it can be checked too. */
public final class DocumentParser {
    private DocumentParser() {}

    public static Document parse(String file, byte[] content, Diagnostics diagnostics) {
        return parse(file, SourceText.decode(content), false, diagnostics);
    }

    /** Parses what Android's {@code aidl --preprocess} writes. */
    public static Document parsePreprocessed(String file, byte[] content, Diagnostics diagnostics) {
        // Android 10 has a keyword of its own here. The padding keeps the columns of messages right.
        String text = SourceText.decode(content).replaceAll("(?m)^(\\h*)structured_(?=parcelable\\b)", "$1           ");
        return parse(file, text, true, diagnostics);
    }

    private static Document parse(String file, String text, boolean preprocessed, Diagnostics diagnostics) {
        Tokens tokens = new Tokens(file, text, diagnostics);
        ErrorRecovery recovery = new ErrorRecovery(tokens);
        AidlParser parser = new ShallowParser(tokens);
        parser.removeErrorListeners();
        parser.setErrorHandler(recovery);
        parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
        try {
            AidlParser.DocumentContext tree = parser.document();
            return new TreeBuilder(tokens, preprocessed).document(tree, !recovery.hasSkipped());
        } catch (ParseCancellationException tooDeep) {
            return new Document(file, List.of(), List.of(), false);
        }
    }

    /** Gives up on a file before its nesting can exhaust the stack, here or in a later pass. */
    private static final class ShallowParser extends AidlParser {
        private static final int MAX_RULE_DEPTH = 200;

        private final Tokens tokens;

        ShallowParser(Tokens tokens) {
            super(tokens.stream());
            this.tokens = tokens;
        }

        @Override
        public void enterRule(ParserRuleContext rule, int state, int ruleIndex) {
            checkDepth(rule);
            super.enterRule(rule, state, ruleIndex);
        }

        @Override
        public void enterRecursionRule(ParserRuleContext rule, int state, int ruleIndex, int precedence) {
            checkDepth(rule);
            super.enterRecursionRule(rule, state, ruleIndex, precedence);
        }

        private void checkDepth(ParserRuleContext rule) {
            if (rule.depth() > MAX_RULE_DEPTH) {
                tokens.error(tokens.at(getCurrentToken()), "types or expressions are nested too deeply here");
                throw new ParseCancellationException();
            }
        }
    }
}
