package dev.binderemu.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@BinderTest
class StubJarTest {
    @TempDir
    Path folder;

    static class Start {
        public static void main(String[] args) {
            try (BinderDevice device = BinderDevice.start()) {
                device.newAppFromText("<manifest package='com.example'><application/></manifest>")
                        .install();
                System.out.println("installed");
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"android.os, Binder, runtime", "android.content, Intent, framework"})
    void androidsStubsAheadOfOursAreNamedWithTheRemedy(String pack, String name, String library, BinderDevice machine)
            throws Exception {
        String source = "package %s; public class %s { { if (true) throw new RuntimeException(\"Stub!\"); } }"
                .formatted(pack, name);
        Path file = Files.writeString(folder.resolve(name + ".java"), source);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                folder.toString(),
                                "-d",
                                folder.toString(),
                                file.toString()))
                .isZero();
        List<String> classPath = new ArrayList<>(ChildJvm.classPath());
        classPath.add(0, folder.toString());

        assertThat(ChildJvm.run(machine, classPath, Start.class.getName()))
                .contains(
                        pack + "." + name + " comes from " + folder,
                        "Put dev.binderemu:" + library + " ahead of that jar");
    }
}
