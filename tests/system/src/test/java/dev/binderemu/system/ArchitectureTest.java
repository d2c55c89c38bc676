package dev.binderemu.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import dev.binderemu.protocol.internal.identity.DeviceSecret;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;

/** The arrows of docs/internals/architecture.md. */
@AnalyzeClasses(
        packages = {"dev.binderemu", "android", "com.android"},
        importOptions = ImportOption.DoNotIncludeTests.class)
class ArchitectureTest {
    private static final String PROTOCOL = "dev.binderemu.protocol..";
    private static final String CORE = "dev.binderemu.driver.internal.core..";
    private static final String DRIVER = "dev.binderemu.driver..";
    private static final String[] RUNTIME = {"android..", "dev.binderemu.runtime.."};
    private static final String[] FRAMEWORKS = {"org.springframework..", "reactor..", "io.netty..", "io.rsocket.."};

    @ArchTest
    static final ArchRule THE_PROTOCOL_STANDS_ALONE = classes()
            .that()
            .resideInAPackage(PROTOCOL)
            .should()
            .onlyDependOnClassesThat()
            .resideInAnyPackage(PROTOCOL, "java..", "javax..", "org.jspecify..");

    /** What each module may use, by the name of its package under {@code dev.binderemu}. */
    private static final Map<String, Set<String>> MAY_USE = Map.ofEntries(
            module("protocol", ""),
            module("aidl", ""),
            module("driverclient", "protocol"),
            module("support", "protocol driverclient"),
            module("driver", "protocol driverclient support"),
            module("runtime", "protocol driverclient"),
            module("framework", "runtime"),
            module("servicemanager", "protocol driverclient support runtime"),
            module("zygote", "protocol driverclient support runtime framework"),
            module("activity", "protocol driverclient support runtime framework zygote"),
            module("starter", "protocol driverclient runtime"),
            module("examples", "runtime framework starter"),
            module(
                    "testkit",
                    "protocol driverclient support driver runtime framework servicemanager zygote activity starter bridge aidl"),
            module("bridge", "protocol driverclient"),
            module("replay", "protocol driverclient driver"),
            module("inspector", "protocol driverclient support driver replay"),
            module("bench", "protocol driverclient runtime framework zygote testkit"),
            module(
                    "cli",
                    "protocol driverclient support driver runtime framework servicemanager zygote activity replay inspector aidl bridge"));

    private static Map.Entry<String, Set<String>> module(String name, String uses) {
        return Map.entry(name, Set.of((name + " " + uses).split(" ")));
    }

    /** Null for a class that is not ours. */
    private static String moduleOf(JavaClass type) {
        String name = type.getBaseComponentType().getName();
        if (name.startsWith("android.") || name.startsWith("com.android.")) {
            // Both libraries have classes in Android's packages.
            String file = type.getBaseComponentType()
                    .getSource()
                    .map(source -> source.getUri().toString())
                    .orElse("");
            return file.matches(".*/framework/(target/|[^/]+/framework-).*") ? "framework" : "runtime";
        }
        return name.startsWith("dev.binderemu.") ? name.split("\\.")[2] : null;
    }

    @ArchTest
    static void everyModuleIsCovered(JavaClasses classes) {
        assertThat(classes.stream().map(ArchitectureTest::moduleOf).distinct())
                .containsExactlyInAnyOrderElementsOf(MAY_USE.keySet());
    }

    @ArchTest
    static void aModuleUsesOnlyThoseBelowIt(JavaClasses classes) {
        Stream<Dependency> forbidden = classes.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> moduleOf(use.getTargetClass()) != null)
                .filter(use -> !MAY_USE.get(moduleOf(use.getOriginClass())).contains(moduleOf(use.getTargetClass())));
        assertThat(forbidden.map(Dependency::getDescription)).isEmpty();
    }

    /** Android's own names are not ours to choose. */
    @ArchTest
    static void noTwoClassesShareAName(JavaClasses classes) {
        Stream<String> names = classes.stream()
                .filter(type -> type.isTopLevelClass() && !type.getPackageName().endsWith(".annotation"))
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info"));
        assertThat(names).doesNotHaveDuplicates();
    }

    @ArchTest
    static final ArchRule THE_EXAMPLES_USE_ONLY_THE_PUBLIC_API = noClasses()
            .that()
            .resideInAPackage("dev.binderemu.examples..")
            .should()
            .dependOnClassesThat()
            .resideInAPackage("dev.binderemu..internal..");

    @ArchTest
    static final ArchRule THE_CORE_KNOWS_NOTHING_OF_THE_WIRE = classes()
            .that()
            .resideInAPackage(CORE)
            .should()
            .onlyDependOnClassesThat()
            .resideInAnyPackage(
                    CORE,
                    "..protocol.internal.abi",
                    "..protocol.internal.identity",
                    "..protocol.internal.note",
                    "java..",
                    "org.jspecify..");

    @ArchTest
    static final ArchRule THE_CORE_HAS_NO_THREADS_AND_NO_IO = noClasses()
            .that()
            .resideInAPackage(CORE)
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("java.util.concurrent..", "java.net..", "java.nio.file..", "java.nio.channels..")
            .orShould()
            .dependOnClassesThat()
            .areAssignableTo(Thread.class);

    @ArchTest
    static final ArchRule FRAMEWORKS_STAY_AT_THE_EDGES = noClasses()
            .that()
            .resideInAnyPackage(RUNTIME)
            .or()
            .resideInAnyPackage("dev.binderemu.driver.internal.host..", "dev.binderemu.driver.internal.insight..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(FRAMEWORKS);

    /** The test kit runs a driver in its user's JVM, and brings no Spring along. */
    @ArchTest
    static final ArchRule ONLY_ITS_APPLICATION_TIES_A_DRIVER_TO_SPRING = noClasses()
            .that()
            .resideInAnyPackage(DRIVER, "dev.binderemu.support.internal.net")
            .and()
            .resideOutsideOfPackage("..boot")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("org.springframework..", "dev.binderemu.support.internal");

    @ArchTest
    static final ArchRule SECRETS_ARE_COMPARED_IN_CONSTANT_TIME = methods()
            .that()
            .areDeclaredIn(DeviceSecret.class)
            .and()
            .haveNameMatching("matches|verify")
            .should(ArchCondition.from(DescribedPredicate.describe(
                    "call MessageDigest.isEqual",
                    (JavaMethod method) -> method.getMethodCallsFromSelf().stream()
                            .anyMatch(call -> call.getTarget().getFullName().contains("MessageDigest.isEqual")))));

    @ArchTest
    static final ArchRule MODULES_FORM_NO_CYCLE =
            slices().matching("dev.binderemu.(*)..").should().beFreeOfCycles();

    /** Android's packages have the SDK's nullness, which leaves much unspecified. SdkSignaturesTest checks those. */
    @ArchTest
    static final ArchRule EVERY_PACKAGE_IS_NULL_MARKED = classes()
            .that()
            .resideOutsideOfPackages("..generated..", "android..")
            .should(ArchCondition.from(DescribedPredicate.describe(
                    "be in a @NullMarked package",
                    (JavaClass type) -> type.getPackage().isAnnotatedWith(NullMarked.class))));
}
