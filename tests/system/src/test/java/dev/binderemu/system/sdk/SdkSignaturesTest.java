package dev.binderemu.system.sdk;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Compares every {@code android.*} class on the class path, whichever module it is from, with Android 14's. */
@EnabledIfSystemProperty(named = AndroidJars.PROPERTY, matches = ".+", disabledReason = AndroidJars.WHY_DISABLED)
class SdkSignaturesTest {
    private static SdkComparison comparison;
    private static List<String> listed;

    @BeforeAll
    static void compare() throws IOException {
        List<String> names = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("android").stream()
                        .filter(type ->
                                type.isTopLevelClass() && !type.getName().endsWith("package-info"))
                        .map(JavaClass::getName)
                        .toList();
        comparison = new SdkComparison(
                Declarations.ofAndroid(AndroidJars.classes(), AndroidJars.sources(), names),
                Declarations.ofClassPath(System.getProperty("java.class.path")),
                names);
        try (InputStream in = SdkSignaturesTest.class.getResourceAsStream("sdk-differences.txt")) {
            listed = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .toList();
        }
    }

    @Test
    void everyDifferenceFromTheSdkIsListed() {
        List<String> unlisted = comparison.differences().entrySet().stream()
                .filter(difference -> linesFor(difference.getKey()).noneMatch(listed::contains))
                .map(difference -> difference.getKey() + "    " + difference.getValue())
                .toList();

        assertThat(comparison.comparedMembers()).isGreaterThan(1500);
        assertThat(unlisted)
                .withFailMessage("Mend these, or add them to sdk-differences.txt:%n%s", String.join("\n", unlisted))
                .isEmpty();
    }

    @Test
    void everyListedDifferenceStillExists() {
        List<String> stale = new ArrayList<>(listed);
        comparison
                .differences()
                .keySet()
                .forEach(difference -> linesFor(difference).forEach(stale::remove));

        assertThat(stale).as("lines to delete from sdk-differences.txt").isEmpty();
    }

    /** A difference is listed by itself, or by a {@code partial} line for its class or its top-level class. */
    private static Stream<String> linesFor(String difference) {
        return Stream.of(
                difference,
                difference.replaceFirst("^\\w+ ([\\w.]+).*", "partial $1"),
                difference.replaceFirst("^\\w+ ([a-z.]+\\w+).*", "partial $1"));
    }
}
