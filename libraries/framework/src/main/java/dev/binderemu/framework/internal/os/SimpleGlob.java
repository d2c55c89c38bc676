package dev.binderemu.framework.internal.os;

/**
 * Android's simple glob, in which a dot is any character and a star repeats the character before it. It is not a regular
 * expression: it never backtracks, {@code .*} stops at the first place where the next character fits, and an escaped dot
 * that no star follows still matches anything.
 */
public final class SimpleGlob {
    private final String pattern;
    private int position;

    private SimpleGlob(String pattern) {
        this.pattern = pattern;
    }

    public static boolean matches(String pattern, String text) {
        return new SimpleGlob(pattern).consume(text);
    }

    private boolean consume(String text) {
        int at = 0;
        while (at < text.length()) {
            if (position >= pattern.length()) {
                return false;
            }
            if (skip(".*")) {
                if (position == pattern.length()) {
                    return true;
                }
                at = text.indexOf(next(), at) + 1;
                if (at == 0) {
                    return false;
                }
                continue;
            }
            char wanted = next();
            if (skip("*")) {
                while (at < text.length() && text.charAt(at) == wanted) {
                    at++;
                }
            } else if (wanted == '.' || wanted == text.charAt(at)) {
                at++;
            } else {
                return false;
            }
        }
        skip(".*");
        return position >= pattern.length();
    }

    private char next() {
        skip("\\");
        return position < pattern.length() ? pattern.charAt(position++) : 0;
    }

    private boolean skip(String token) {
        boolean found = pattern.startsWith(token, position);
        position += found ? token.length() : 0;
        return found;
    }
}
