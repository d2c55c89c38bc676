package dev.binderemu.driver.internal.insight.text;

import java.util.Collection;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Guesses what a mistyped word was meant to be. It counts edits, which also works for the short names. */
public final class Spelling {
    private Spelling() {}

    /** A sentence that follows another, or nothing if no known word is close. */
    public static String suggestion(String typed, Collection<String> known) {
        String word = typed.toLowerCase(Locale.ROOT);
        int allowed = word.length() < 5 ? 1 : 2;
        NavigableMap<Integer, String> byEdits = new TreeMap<>();
        for (String each : known) {
            int edits = edits(word, each.toLowerCase(Locale.ROOT));
            if (edits <= allowed || (word.length() > 2 && each.startsWith(word))) {
                byEdits.merge(edits, "'" + each + "'", (earlier, later) -> earlier + " or " + later);
            }
        }
        return byEdits.isEmpty() ? "" : " Did you mean " + byEdits.firstEntry().getValue() + "?";
    }

    /** A swap of two neighbours counts as one edit. */
    private static int edits(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}
