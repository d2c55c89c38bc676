package dev.binderemu.aidl.internal;

import static dev.binderemu.aidl.internal.Sources.javaOf;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CommentsTest {
    @Test
    void docCommentsStayWithWhatTheyDescribe() {
        String java = javaOf("""
                /* A licence. */
                package a;
                /** Keeps notes. */
                interface INotes {
                    /**
                     * Adds one, as in {@code add("}")}.
                     *
                     * @param text the note
                     */
                    oneway void add(String text);
                    enum Colour { /** Like the sky. */ BLUE }
                }
                """);

        assertThat(java)
                .contains("/** Keeps notes. */\npublic interface INotes")
                .contains("""
                            /**
                             * Adds one, as in {@code add("}")}.
                             *
                             * @param text the note
                             */
                            void add(String text)\
                        """)
                .contains("/** Like the sky. */\n        byte BLUE = 0;")
                .doesNotContain("licence");
    }

    @Test
    void aDeprecationTagBecomesTheAnnotation() {
        assertThat(javaOf("parcelable P { /** @deprecated Use b. */ @nullable String a; }"))
                .contains("@Deprecated\n    public String a;");
    }

    @Test
    void aCommentCannotEndItselfWithAJavaEscape() {
        assertThat(javaOf("/** C:\\users \\u002a/ int a; */ interface I { }")).doesNotContain("\\u");
    }

    @Test
    void annotationsForJavaArePassedOnAndThoseForLintAreKeptAsComments() {
        String java = javaOf("""
                interface I {
                    @UnsupportedAppUsage(maxTargetSdk=30) @JavaPassthrough(annotation="@a.Timed(3)")
                    void f(@JavaPassthrough(annotation="@a.Positive") int count);
                }
                """);

        assertThat(java).contains("// @UnsupportedAppUsage\n    @a.Timed(3)\n    void f(@a.Positive int count)");
    }
}
