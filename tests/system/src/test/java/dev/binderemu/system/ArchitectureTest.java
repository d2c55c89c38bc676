package dev.binderemu.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import dev.binderemu.protocol.internal.identity.DeviceSecret;
import org.jspecify.annotations.NullMarked;

/** The arrows of docs/internals/architecture.md. */
@AnalyzeClasses(
        packages = {"dev.binderemu", "android"},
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

    @ArchTest
    static final ArchRule THE_CORE_KNOWS_ONLY_THE_ABI_AND_IDENTITIES = classes()
            .that()
            .resideInAPackage(CORE)
            .should()
            .onlyDependOnClassesThat()
            .resideInAnyPackage(
                    CORE, "..protocol.internal.abi", "..protocol.internal.identity", "java..", "org.jspecify..");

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
    static final ArchRule NOTHING_GOES_AROUND_THE_DRIVER = noClasses()
            .that()
            .resideInAnyPackage(RUNTIME)
            .or()
            .resideInAnyPackage("dev.binderemu.servicemanager..", "dev.binderemu.zygote..", "dev.binderemu.starter..")
            .should()
            .dependOnClassesThat()
            .resideInAPackage(DRIVER);

    @ArchTest
    static final ArchRule THE_DRIVER_KNOWS_NO_CLIENT = noClasses()
            .that()
            .resideInAPackage(DRIVER)
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(RUNTIME);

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

    @ArchTest
    static final ArchRule EVERY_PACKAGE_IS_NULL_MARKED = classes()
            .that()
            .resideOutsideOfPackage("..generated..")
            .should(ArchCondition.from(DescribedPredicate.describe(
                    "be in a @NullMarked package",
                    (JavaClass type) -> type.getPackage().isAnnotatedWith(NullMarked.class))));
}
