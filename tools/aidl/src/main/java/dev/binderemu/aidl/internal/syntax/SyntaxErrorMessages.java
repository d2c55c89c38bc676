package dev.binderemu.aidl.internal.syntax;

import dev.binderemu.aidl.internal.syntax.generated.AidlParser;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;

/** Words a syntax error in the user's terms rather than the grammar's. */
final class SyntaxErrorMessages {
    private static final int LONGEST_QUOTE = 40;

    private SyntaxErrorMessages() {}

    static String mismatch(Token found, IntervalSet expected) {
        if (found.getType() == AidlParser.OPEN_STRING) {
            return "this string is not closed on its line";
        }
        return "expected " + describe(expected) + ", but found " + describe(found);
    }

    static String describe(Token token) {
        String text = token.getText();
        if (token.getType() == Token.EOF) {
            return "the end of the file";
        }
        if (token.getType() == AidlParser.STRAY && !text.matches("\\p{Graph}")) {
            return "the character U+%04X, which only a comment may hold".formatted(text.codePointAt(0));
        }
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cntrl}", "?") + "'";
    }

    private static String describe(IntervalSet expected) {
        if (expected.contains(AidlParser.FLOAT)) {
            return "a value";
        }
        if (expected.contains(AidlParser.ONEWAY)) {
            return expected.contains(AidlParser.IDENTIFIER) ? "a member" : "an interface, parcelable, union or enum";
        }
        if (expected.contains(AidlParser.IDENTIFIER)) {
            return expected.contains(AidlParser.ANNOTATION) ? "a type" : "a name";
        }
        List<String> all =
                expected.toList().stream().map(SyntaxErrorMessages::name).toList();
        // After a value any operator may follow, but the user most likely left out what ends it.
        List<String> shown = all.contains("'||'")
                ? all.stream().filter(name -> name.matches("'[;,)\\]}]'")).toList()
                : all;
        return String.join(" or ", shown);
    }

    private static String name(int tokenType) {
        return switch (tokenType) {
            case AidlParser.INTEGER -> "an integer";
            case AidlParser.STRING -> "a string";
            case AidlParser.NATIVE_KEYWORD -> "'cpp_header'";
            default -> AidlParser.VOCABULARY.getDisplayName(tokenType);
        };
    }
}
