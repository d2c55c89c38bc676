package dev.binderemu.system.foreign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Android 15's own compiled interfaces. Nothing else is taken from their jar, so they run on the emulator's classes. */
@EnabledIfSystemProperty(
        named = "binder.framework-jar",
        matches = ".+",
        disabledReason = "needs the Maven profile framework-interfaces, which downloads 185 MB")
class FrameworkInterfacesTest {
    @TestFactory
    Stream<DynamicTest> everyMethodCarriesItsArgumentsAndItsResult(@TempDir Path folder) throws IOException {
        List<String> names = names();
        assertThat(names).hasSize(506);
        Path jar = Path.of(System.getProperty("binder.framework-jar"));
        ForeignLoader loader = new ForeignLoader(jar, Set.copyOf(names)::contains);
        RoundTrip roundTrip = new RoundTrip(folder);
        AtomicInteger methods = new AtomicInteger();
        return names.stream()
                .map(name ->
                        dynamicTest(name, () -> methods.addAndGet(roundTrip.callEveryMethod(loader.loadClass(name)))))
                .onClose(() -> {
                    roundTrip.close();
                    System.out.println(methods + " methods passed");
                });
    }

    private static List<String> names() throws IOException {
        try (InputStream in = FrameworkInterfacesTest.class.getResourceAsStream("framework-interfaces.txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.replace('/', '.'))
                    .toList();
        }
    }
}
