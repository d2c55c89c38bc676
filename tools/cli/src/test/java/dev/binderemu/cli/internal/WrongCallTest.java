package dev.binderemu.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A wrong call is one before anything looks for a device. */
class WrongCallTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            frobnicate                            | frobnicate
            up --detached                         | --detached
            up --devices a/b                      | cannot be
            up --devices a,,b                     | 1 to 255 bytes
            run Main                              | --class-path
            run --class-path .                    | CLASS
            run --uid -5 --class-path . Main      | A uid is a number
            run --jvm-option Xmx --class-path . M | does not start with
            kill                                  | PID
            stauts --json                         | Did you mean 'status'?
            sp                                    | Did you mean 'up' or 'ps'?
            service lst                           | Did you mean 'list'?
            help frezee                           | Did you mean 'freeze'?
            ps --jsno                             | Did you mean '--json'?
            completion fish                       | bash and zsh
            debugfs ../status                     | transaction_log
            context                               | subcommand
            service                               | subcommand
            service call a 1x                     | '1x'
            service call a 1 i32                  | No value supplied for 'i32'
            service call a 1 i32 4294967296       | fits 'i32'
            service call a 1 u8 1                 | 'u8'
            aidl I.aidl                           | --out
            aidl -o out --version 0 I.aidl        | 1 or more
            dumpsys -t 0                          | positive
            dumpsys -l manager                    | only one of
            why --last 0                          | '0'
                    fault fail badly                      | reply-no-space
                    fault kill --share 2                  | at most 1
                    serve toaster                         | 'toaster'
            serve driver binder                   | --NAME=VALUE
            """)
    void exitsWithTwoAndOneLine(String words, String cause) {
        assertWrong(cause, words.split(" "));
    }

    @Test
    void aContextsNameIsMeasuredInBytes() {
        assertWrong("1 to 255 bytes, not 256", "context", "add", "é".repeat(128));
    }

    private static void assertWrong(String cause, String... args) {
        StringWriter err = new StringWriter();

        int status = Main.commandLine(args).setErr(new PrintWriter(err, true)).execute(args);

        assertThat(err.toString()).hasLineCount(1).contains(cause, "--help");
        assertThat(status).isEqualTo(2);
    }
}
