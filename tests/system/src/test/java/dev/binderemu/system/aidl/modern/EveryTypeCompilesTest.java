package dev.binderemu.system.aidl.modern;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.binderemu.aidl.internal.AidlCompiler;
import dev.binderemu.aidl.internal.Compilation;
import dev.binderemu.aidl.internal.OutputFolder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tries every type in every shape in one kind of place. Whatever the checks let through, javac must accept. */
class EveryTypeCompilesTest {
    private static final List<String> BASES = List.of("""
            boolean byte char int long float double String CharSequence IBinder FileDescriptor ParcelFileDescriptor
            ParcelableHolder List Map Bundle E I P U G G<E,String>""".split("\\s+"));
    private static final List<String> SHAPES = List.of("""
            %s %s[] %s[2] %s[2][3] List<%s> Map<String,%s> Map<String,%s[]> Map<String,Map<String,List<%s>>>\
            """.split(" "));
    private static final String FILE = """
            interface All {
                @JavaDerive(toString=true) enum E { A }
                interface I { }
                @JavaOnlyImmutable parcelable P { }
                union U { int a; }
                parcelable G<K, V> { }
                %s Subject { %s }
            }""";

    @ParameterizedTest(name = "{0} with {1}")
    @CsvSource(delimiter = '|', textBlock = """
            interface | %s f%d(in %1$s a); | 110
            interface | void f%2$d(out %1$s a); | 90
            interface | %s f%d(inout %1$s a, out %1$s b); | 90
            @JavaDerive(toString=true,equals=true) parcelable | %s f%d; | 110
            parcelable | parcelable Alone%2$d { %1$s only; } | 110
            @JavaDerive(toString=true,equals=true) union | @nullable %s f%d; | 100
            @JavaDerive(toString=true,equals=true) @JavaOnlyImmutable parcelable | %s f%d; | 50
            @JavaDerive(toString=true,equals=true) @JavaOnlyImmutable union | @nullable %s f%d; | 40
            """)
    void whatIsAcceptedCompilesWithoutWarnings(String kind, String member, int atLeast, @TempDir Path folder)
            throws IOException {
        List<String> accepted = new ArrayList<>();
        types().forEach(type -> {
            String text = member.formatted(type, accepted.size());
            if (compile(kind, text).errors().isEmpty()) {
                accepted.add(text);
            }
        });
        new OutputFolder(folder).write(compile(kind, String.join("\n", accepted)));

        ByteArrayOutputStream said = new ByteArrayOutputStream();
        String source = folder.resolve("All.java").toString();
        int status =
                ToolProvider.getSystemJavaCompiler().run(null, said, said, "-proc:none", "-Xlint:all,-path", source);

        assertThat(said.toString(UTF_8)).isEmpty();
        assertThat(status).isZero();
        assertThat(accepted).hasSizeGreaterThanOrEqualTo(atLeast);
    }

    private static Stream<String> types() {
        return SHAPES.stream().flatMap(shape -> BASES.stream().map(shape::formatted));
    }

    private static Compilation compile(String kind, String members) {
        return AidlCompiler.compile(FILE.formatted(kind, members).getBytes(UTF_8));
    }
}
