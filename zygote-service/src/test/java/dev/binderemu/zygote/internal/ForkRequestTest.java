package dev.binderemu.zygote.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForkRequestTest {
    @Test
    void readsAndroidsArguments() {
        ForkRequest request = ForkRequest.parse(List.of(
                "--runtime-args",
                "--setuid=10123",
                "--setgid=10123",
                "--setgroups=3003,9997",
                "--target-sdk-version=34",
                "--nice-name=com.example:remote",
                "--seinfo=default:targetSdkVersion=34:complete",
                "com.example.Main",
                "--setuid=0",
                ""));

        assertThat(request.uidOr(-1)).isEqualTo(10123);
        assertThat(request.name()).isEqualTo("com.example:remote");
        assertThat(request.mainClass()).isEqualTo("com.example.Main");
        assertThat(request.arguments()).containsExactly("--setuid=0", "");
    }

    @Test
    void survivesTheWire() {
        ForkRequest sent = new ForkRequest("Main", List.of("--", "a b", "x=y\n"))
                .classPath("/a b:/c=d")
                .uid(1000)
                .name("näme=1")
                .context("vndbinder")
                .directory(Path.of("/some where"))
                .jvmOption("-Da=b c");

        assertThat(ForkRequest.parse(sent.toWords())).usingRecursiveComparison().isEqualTo(sent);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --runtime-args                 | needs a class
            --setuid=-1 Main               | A uid is a number
            --setuid=4294967296 Main       | A uid is a number
            --setuid=1 --setuid=2 Main     | given twice
            --nice-name= Main              | 1 to 255 characters
            --invoke-with=sh Main          | does not support --invoke-with
            --jvm-option=Other Main        | does not start with '-'
            """)
    void namesWhatIsWrong(String words, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ForkRequest.parse(List.of(words.split(" "))))
                .withMessageContaining(cause);
    }

    @Test
    void refusesAnOversizedRequest() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ForkRequest.parse(List.of("Main", "x".repeat(1 << 20))))
                .withMessageContaining("at most");
    }
}
