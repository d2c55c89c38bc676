package dev.binderemu.aidl.internal;

import static dev.binderemu.aidl.internal.Sources.compile;
import static dev.binderemu.aidl.internal.Sources.javaOf;
import static dev.binderemu.aidl.internal.Sources.messages;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstantsTest {
    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            int;     1 + 2 * 3 - 4 / 2;       5
            int;     (1 + 2) * 3;             9
            int;     1 | 6 ^ 3 & 5;           7
            int;     -7 / 2;                  -3
            int;     -7 % 2;                  -1
            int;     1 << 2 + 1;              8
            int;     256 >> 4 > 15;           1
            int;     1 << 31;                 -2147483648
            int;     8 << -2;                 2
            int;     ~0;                      -1
            int;     !5;                      0
            int;     2 <= 2 && 3 != 3 || 0;   0
            int;     true + true;             2
            int;     010;                     10
            int;     1_000_000;               1000000
            int;     0xffffffff;              -1
            int;     4294967295u32;           -1
            int;     -2147483648;             -2147483648
            byte;    -128;                    -128
            byte;    0xffu8;                  -1
            long;    0xffffffff;              -1L
            long;    0xffffffffL;             4294967295L
            long;    1L << 40;                1099511627776L
            long;    18446744073709551615u64; -1L
            float;   -.5f;                    -0.5f
            double;  2.5e3;                   2500.0
            double;  2.2f;                    2.2
            String;  "a" + "%s{";             "a%s{"
            boolean; 2;                       true
            char;    ''';                     '\\''
            int[2];  {1, 2,};                 {1, 2}
            long[];  {};                      {}
            """)
    void anExpressionHasTheValueThatAndroidGivesIt(String type, String expression, String java) {
        assertThat(javaOf("parcelable P { %s a = %s; }".formatted(type, expression)))
                .contains(" a = " + java + ";");
    }

    @Test
    void aConstantMayUseOneThatIsDeclaredLater() {
        assertThat(javaOf("interface I { const int A = B * E.Y; const int B = 7; enum E { X = 2, Y } }"))
                .contains("int A = 21;");
    }

    @Test
    void enumeratorsCountOnFromTheLastWrittenValue() {
        assertThat(javaOf("@Backing(type=\"long\") enum E { A, B, C = 10, D, F = A, G }"))
                .contains("long A = 0L;", "long B = 1L;", "long D = 11L;", "long G = 1L;");
    }

    @Test
    void decimalsThatAndroidWouldDropAreDroppedWithAWarning() {
        String aidl = "interface I { const double PI = 3.14159265; }";

        assertThat(javaOf(aidl)).contains("double PI = 3.141593;");
        assertThat(messages(compile(aidl)))
                .singleElement()
                .asString()
                .contains("1:33: warning: 3.14159265 becomes 3.141593");
    }
}
