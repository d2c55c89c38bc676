package dev.binderemu.replay.internal.script;

import java.util.List;
import java.util.stream.IntStream;

/** The line that is being parsed, and the checks that can blame it. */
record LineContext(String file, int line) {
    private static final int MAX_QUOTED = 60;

    ScenarioException mistake(String cause) {
        return new ScenarioException(file, line, cause);
    }

    ScenarioException unknown(String kind, String word, String known) {
        return mistake("there is no " + kind + " " + quote(word) + "; " + known);
    }

    static String quote(String word) {
        String shown = word.length() > MAX_QUOTED ? word.substring(0, MAX_QUOTED) + "..." : word;
        return "'" + shown.replaceAll("\\p{Cntrl}", "?") + "'";
    }

    /** Any 64 bits, written as in C. */
    long number(String word) {
        String digits = word.replaceFirst("^[-+]", "");
        if (!digits.matches("0[xX]\\p{XDigit}+|0[0-7]*|[1-9]\\d*")) {
            throw mistake(quote(word) + " is not a number; write it like 12 or 0xc");
        }
        try {
            long value = digits.matches("0[xX].*")
                    ? Long.parseUnsignedLong(digits.substring(2), 16)
                    : Long.parseUnsignedLong(digits, digits.startsWith("0") ? 8 : 10);
            return word.startsWith("-") ? -value : value;
        } catch (NumberFormatException e) {
            throw mistake(quote(word) + " does not fit into 64 bits");
        }
    }

    int number(String word, String what, int min, int max) {
        long value = number(word);
        if (value < min || value > max) {
            throw mistake(what + " is from " + min + " to " + max + ", not " + quote(word));
        }
        return (int) value;
    }

    /** The fields of a struct. Those that are left out are 0. */
    List<Long> fields(String name, List<String> words, int count) {
        expect(name, words, 0, count);
        return IntStream.range(0, count)
                .mapToObj(index -> index < words.size() ? number(words.get(index)) : 0L)
                .toList();
    }

    void expect(String name, List<String> words, int min, int max) {
        if (words.size() > max) {
            String allowed = max == 0 ? "no argument" : "at most " + arguments(max);
            throw mistake(name + " takes " + allowed + ", so " + quote(words.get(max)) + " is too much");
        }
        if (words.size() < min) {
            throw mistake(name + " needs " + arguments(min));
        }
    }

    private static String arguments(int count) {
        return count + (count == 1 ? " argument" : " arguments");
    }
}
