package dev.binderemu.aidl.internal;

import static dev.binderemu.aidl.internal.Sources.compile;
import static dev.binderemu.aidl.internal.Sources.messages;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RefusalsTest {
    static Stream<Arguments> cases() throws IOException {
        try (InputStream in = RefusalsTest.class.getResourceAsStream("refusals.txt")) {
            List<String> lines = new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .toList();
            return IntStream.range(0, lines.size() / 2).mapToObj(i -> {
                String[] expected = lines.get(2 * i + 1).split(" ", 2);
                return Arguments.of(lines.get(2 * i), expected[0], expected[1]);
            });
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void aMistakeGetsOneErrorWithItsPlaceAndCause(String aidl, int column, String cause) {
        Compilation compilation = compile(aidl);

        assertThat(messages(compilation))
                .singleElement()
                .asString()
                .startsWith("input.aidl:1:" + column + ": error: ")
                .contains(cause);
        assertThat(compilation.sources()).isEmpty();
    }

    @Test
    void oneRunReportsErrorsOfSyntaxAndOfMeaningInReadingOrder() {
        Compilation compilation = compile("""
                package a
                import b.;
                interface I {
                    Missing first();
                    void second(int a int b);
                    void third()
                    oneway int fourth();
                    enum E { A B }
                    const byte FIFTH = 1000;
                }
                """);

        assertThat(messages(compilation))
                .containsExactly(
                        "input.aidl:1:10: error: expected ';' before 'import'",
                        "input.aidl:2:10: error: expected a name, but found ';'",
                        "input.aidl:4:5: error: unknown type 'Missing'; is an import missing?",
                        "input.aidl:5:23: error: expected ',' or ')', but found 'int'",
                        "input.aidl:6:17: error: expected ';' before 'oneway'",
                        "input.aidl:7:16: error: the oneway method 'fourth' cannot return a value",
                        "input.aidl:8:16: error: expected ',' or '=' or '}', but found 'B'",
                        "input.aidl:9:24: error: 1000 is not a valid byte");
    }

    @Test
    void anInvisibleCharacterIsNamed() {
        assertThat(messages(compile("interface\u00a0I { }")))
                .singleElement()
                .asString()
                .startsWith("input.aidl:1:10: error: expected a name, but found the character U+00A0");
    }

    @Test
    void nestedTypesThatUseEachOtherAreRefusedAsOnAndroid() {
        assertThat(messages(compile("parcelable P { parcelable A { B[] b; } parcelable B { A[] a; } }")))
                .hasSize(2)
                .first()
                .asString()
                .endsWith("in a cycle: P.A -> P.B -> P.A");
    }

    @Test
    void anUntypedMapThatShouldComeBackGetsAWarning() {
        Compilation compilation = compile("interface I { void f(out Map m); }");

        assertThat(messages(compilation)).singleElement().asString().contains("warning", "never sees changes");
        assertThat(compilation.sources()).containsOnlyKeys("I.java");
    }
}
