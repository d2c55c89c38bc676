package dev.binderemu.aidl.internal;

import static dev.binderemu.aidl.internal.Sources.compile;
import static dev.binderemu.aidl.internal.Sources.javaOf;
import static dev.binderemu.aidl.internal.Sources.messages;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class UnusualInputTest {
    private static final int DEEP = 20_000;
    private static final String CLEAN = """
            package a;
            // Grüße
            /** Café menu. */
            @JavaDefault interface IMenu {
                const int SIZE = (1 << 2) + Kind.TEA;
                @Backing(type="int") enum Kind { COFFEE, TEA = 3 }
                @JavaDerive(toString=true) union Item { Kind kind = Kind.TEA; float[2] price; }
                parcelable Order { List<Item> items; String[] notes = {"hot"}; }
                @nullable Map<String, Item[]> find(in Order order, out int[SIZE] counts) = 4;
            }
            """;

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-32LE,true",
        "UTF-32BE,true",
        "UTF-8,false",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "windows-1252,false"
    })
    void aFileCompilesTheSameHoweverItWasSaved(Charset charset, boolean marked) {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            String text = (marked ? "\uFEFF" : "") + CLEAN.replace("\n", lineEnd);

            assertThat(AidlCompiler.compile(text.getBytes(charset)).sources().values())
                    .containsExactly(javaOf(CLEAN));
        }
    }

    static Stream<Named<String>> deepFiles() {
        String constant = "interface I { const int A = ";
        return Stream.of(
                Named.of("parentheses", constant + "(".repeat(DEEP)),
                Named.of("braces", constant + "{".repeat(DEEP)),
                Named.of("signs", constant + "-".repeat(DEEP) + "1; }"),
                Named.of("a sum", constant + "1+".repeat(DEEP) + "1; }"),
                Named.of("type arguments", "interface I { " + "List<".repeat(DEEP)),
                Named.of("types", "parcelable P { ".repeat(DEEP)),
                Named.of("constants", "enum E { " + numbered("A%d = A%d,") + " A" + DEEP + " = 0 }"));
    }

    @ParameterizedTest
    @MethodSource("deepFiles")
    void deepNestingGetsAnErrorAndNotAStackOverflow(String aidl) {
        assertThat(messages(compile(aidl))).isNotEmpty().allMatch(message -> message.contains("nested too deeply"));
    }

    @Test
    void aLongEnumIsNotADeepOne() {
        String aidl = "parcelable P { const int LAST = E.Z; @Backing(type=\"int\") enum E { A = 1, %s Z } }";

        assertThat(javaOf(aidl.formatted(numbered("A%d,")))).contains("LAST = " + (DEEP + 2) + ";");
    }

    @Test
    void aStringThatDoublesItselfIsStoppedEarly() {
        String aidl = "interface I { const String A0 = \"a\"; "
                + IntStream.range(0, 60)
                        .mapToObj(i -> "const String A%2$d = A%1$d + A%1$d;".formatted(i, i + 1))
                        .collect(Collectors.joining())
                + "}";

        assertThat(messages(compile(aidl))).singleElement().asString().contains("at most 65534 characters");
    }

    @Test
    void aDamagedFileGivesEitherErrorsOrJava() {
        Random random = new Random(9);
        List<String> words = List.of(CLEAN.split("\\b|(?=\\W)"));
        for (int round = 0; round < 2_000; round++) {
            List<String> damaged = new ArrayList<>(words);
            damaged.remove(random.nextInt(damaged.size()));
            damaged.add(random.nextInt(damaged.size()), words.get(random.nextInt(words.size())));
            String aidl = String.join("", damaged);

            Compilation compilation = compile(aidl);

            assertThat(compilation.sources().isEmpty())
                    .as(aidl)
                    .isNotEqualTo(compilation.errors().isEmpty());
        }
    }

    private static String numbered(String format) {
        return IntStream.range(0, DEEP)
                .mapToObj(i -> format.formatted(i, i + 1))
                .collect(Collectors.joining());
    }
}
