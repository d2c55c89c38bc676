package android.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class TextUtilsTest {
    @Test
    void aReplacementIsNotSearchedAgain() {
        assertThat(TextUtils.replace("a b a", new String[] {"a", "b", "z"}, new String[] {"bb", "c", "y"}))
                .hasToString("bb c a");
        assertThat(TextUtils.expandTemplate("^2 ^^1 ^1^", "$", "^1")).hasToString("^1 ^1 $^");
    }

    @Test
    void aSplitterKeepsEmptyPartsExceptTheLast() {
        TextUtils.StringSplitter splitter = new TextUtils.SimpleStringSplitter(',');
        splitter.setString(",a,,b,");

        assertThat(String.join("|", splitter)).isEqualTo("|a||b");
    }

    @Test
    void trimmingKeepsASurrogatePairWhole() {
        assertThat(TextUtils.trimToSize("a\uD83D\uDE00", 2)).isEqualTo("a");
        assertThat(TextUtils.trimToSize("abc", 2)).isEqualTo("ab");
    }

    @Test
    void aMethodThatIsOutOfScopeSaysWhereToGo() {
        assertThatThrownBy(() -> TextUtils.getCapsMode("", 0, 0))
                .isInstanceOf(UnsupportedOperationException.class)
                .hasMessageContainingAll("TextUtils.getCapsMode", "Robolectric");
    }
}
