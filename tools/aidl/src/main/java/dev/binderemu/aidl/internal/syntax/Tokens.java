package dev.binderemu.aidl.internal.syntax;

import dev.binderemu.aidl.internal.source.Diagnostics;
import dev.binderemu.aidl.internal.source.Position;
import dev.binderemu.aidl.internal.syntax.generated.AidlLexer;
import java.util.List;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/** The tokens of one file: where they stand, the comments among them, and errors about them. */
final class Tokens {
    private final String file;
    private final CommonTokenStream stream;
    private final Diagnostics diagnostics;

    Tokens(String file, String text, Diagnostics diagnostics) {
        this.file = file;
        this.diagnostics = diagnostics;
        this.stream = new CommonTokenStream(new AidlLexer(CharStreams.fromString(text)));
        stream.fill();
        stream.getTokens().stream()
                .filter(Tokens::isOpenComment)
                .forEach(comment -> error(at(comment), "this comment is never closed with */"));
    }

    private static boolean isOpenComment(Token token) {
        return token.getType() == AidlLexer.BLOCK_COMMENT
                && !token.getText().substring(2).endsWith("*/");
    }

    String file() {
        return file;
    }

    CommonTokenStream stream() {
        return stream;
    }

    Position at(Token token) {
        return new Position(file, token.getLine(), token.getCharPositionInLine() + 1);
    }

    Position at(ParserRuleContext rule) {
        return at(rule.getStart());
    }

    Position after(Token token) {
        int length = token.getStopIndex() - token.getStartIndex() + 1;
        return new Position(file, token.getLine(), token.getCharPositionInLine() + length + 1);
    }

    /** The comments from just before a rule up to the name that it declares, so also those among annotations. */
    Doc docOf(ParserRuleContext rule, ParserRuleContext name) {
        int first = rule.getStart().getTokenIndex();
        while (first > 0 && stream.get(first - 1).getChannel() == Token.HIDDEN_CHANNEL) {
            first--;
        }
        List<String> comments = stream
                .getTokens()
                .subList(first, name.getStart().getTokenIndex())
                .stream()
                .filter(token -> token.getChannel() == Token.HIDDEN_CHANNEL)
                .map(Token::getText)
                .toList();
        return Doc.of(comments);
    }

    void error(Position position, String message) {
        diagnostics.error(position, message);
    }
}
