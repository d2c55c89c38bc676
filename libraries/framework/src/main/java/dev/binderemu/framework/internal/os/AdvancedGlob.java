package dev.binderemu.framework.internal.os;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Android's advanced glob: characters, dots and sets, each with an optional {@code *}, {@code +} or range. It is greedy and
 * never backtracks. A Parcel carries the compiled form, so the codes are Android's.
 */
public final class AdvancedGlob {
    private static final int SET = -1;
    private static final int INVERSE_SET = -2;
    private static final int SET_END = -3;
    private static final int ANY = -4;
    private static final int RANGE = -5;
    private static final int RANGE_END = -6;
    private static final int STAR = -7;
    private static final int PLUS = -8;
    private static final int MAX_CODES = 2046;

    private final String pattern;
    private final List<Integer> codes = new ArrayList<>();
    private int position;

    private AdvancedGlob(String pattern) {
        this.pattern = pattern;
    }

    /** @throws IllegalArgumentException if the pattern is malformed */
    public static int[] compile(String pattern) {
        AdvancedGlob glob = new AdvancedGlob(pattern);
        while (glob.position < pattern.length()) {
            glob.compileNext();
            require(glob.codes.size() <= MAX_CODES, "Pattern is too large!");
        }
        return glob.codes.stream().mapToInt(Integer::intValue).toArray();
    }

    public static boolean matches(int[] codes, String text) {
        int at = 0;
        int next = 0;
        while (next < codes.length) {
            int atom = next;
            if (codes[atom] == SET || codes[atom] == INVERSE_SET) {
                while (codes[next] != SET_END) {
                    next++;
                }
            }
            next++;
            int modifier = next < codes.length ? codes[next] : 0;
            int least = modifier == STAR ? 0 : 1;
            int most = 1;
            if (modifier == RANGE) {
                least = codes[next + 1];
                most = codes[next + 2];
                next += 4;
            } else if (modifier == STAR || modifier == PLUS) {
                most = Integer.MAX_VALUE;
                next++;
            }
            int start = at;
            while (at < text.length() && at - start < most && accepts(codes, atom, text.charAt(at))) {
                at++;
            }
            if (at - start < least) {
                return false;
            }
        }
        return at == text.length();
    }

    private static boolean accepts(int[] codes, int atom, char c) {
        if (codes[atom] != SET && codes[atom] != INVERSE_SET) {
            return codes[atom] == ANY || codes[atom] == c;
        }
        boolean inside = false;
        for (int i = atom + 1; codes[i] != SET_END; i += 2) {
            inside |= codes[i] <= c && c <= codes[i + 1];
        }
        return inside == (codes[atom] == SET);
    }

    private void compileNext() {
        if (skip('[')) {
            compileSet();
        } else if (skip('{')) {
            compileRange();
        } else if (skip('*')) {
            addModifier(STAR);
        } else if (skip('+')) {
            addModifier(PLUS);
        } else if (skip('.')) {
            codes.add(ANY);
        } else if (!skip('}')) {
            codes.add(literal());
        }
    }

    private void compileSet() {
        codes.add(skip('^') ? INVERSE_SET : SET);
        require(!skip(']'), "You must define characters in a set.");
        while (!skip(']')) {
            require(position < pattern.length(), "Set was not terminated!");
            int low = literal();
            boolean span = position + 1 < pattern.length() && pattern.charAt(position + 1) != ']' && skip('-');
            Collections.addAll(codes, low, span ? literal() : low);
        }
        codes.add(SET_END);
    }

    private void compileRange() {
        addModifier(RANGE);
        int end = pattern.indexOf('}', position);
        require(end >= 0, "Range not ended with '}'");
        String[] bounds = pattern.substring(position, end).split(",", 2);
        position = end + 1;
        try {
            int least = Integer.parseInt(bounds[0]);
            String last = bounds[bounds.length - 1];
            int most = last.isEmpty() ? Integer.MAX_VALUE : Integer.parseInt(last);
            require(least <= most, "Range quantifier minimum is greater than maximum");
            Collections.addAll(codes, least, most, RANGE_END);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("Range number format incorrect", e);
        }
    }

    private void addModifier(int code) {
        require(!codes.isEmpty() && codes.get(codes.size() - 1) > RANGE, "Modifier must follow a token.");
        codes.add(code);
    }

    private int literal() {
        skip('\\');
        require(position < pattern.length(), "Escape found at end of pattern!");
        return pattern.charAt(position++);
    }

    private boolean skip(char c) {
        boolean found = position < pattern.length() && pattern.charAt(position) == c;
        position += found ? 1 : 0;
        return found;
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
