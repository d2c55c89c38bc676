package dev.binderemu.starter;

import static dev.binderemu.starter.TestDevice.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.os.Binder;
import android.os.ServiceManager;
import dev.binderemu.driver.internal.server.DriverServer;
import dev.binderemu.driver.internal.server.DriverSettings;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.runtime.DeviceUnavailableException;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.starter.internal.boot.BinderAutoConfiguration;
import dev.binderemu.starter.internal.contract.ContractException;
import dev.binderemu.support.internal.SslBundleReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.actuate.endpoint.SanitizableData;
import org.springframework.boot.actuate.endpoint.SanitizingFunction;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.ssl.SslAutoConfiguration;
import org.springframework.boot.context.annotation.ImportCandidates;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.boot.ssl.SslBundleKey;
import org.springframework.boot.ssl.jks.JksSslStoreBundle;
import org.springframework.boot.ssl.jks.JksSslStoreDetails;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

@ExtendWith(OutputCaptureExtension.class)
class AutoConfigurationTest {
    @TempDir
    Path folder;

    private ApplicationContextRunner withoutDevice() {
        return new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(BinderAutoConfiguration.class, SslAutoConfiguration.class))
                .withPropertyValues("binder.home=" + folder, "binder.required=false");
    }

    interface Greeter {
        String greet();
    }

    static class Client {
        @BinderClient("greeter")
        Greeter greeter;
    }

    static class BadClient {
        @BinderClient("files")
        ContractTest.Opens files;
    }

    @BinderService("two")
    static class TwoInterfaces implements Greeter, ContractTest.Opens {
        @Override
        public String greet() {
            return "";
        }

        @Override
        public void open(String name, File file) {}
    }

    @BinderService(name = "two", type = Greeter.class)
    static class Chosen extends TwoInterfaces {}

    @BinderService(name = "two", type = ContractTest.Opens.class)
    static class Unsupported extends TwoInterfaces {}

    @BinderService(name = "no spaces", type = Greeter.class)
    static class BadName extends TwoInterfaces {}

    @BinderService("idle")
    static class IdleRule extends Binder {
        @AllowedUids(0)
        public void unreachable() {}
    }

    @Test
    void theStarterIsFoundOnTheClassPath() {
        assertThat(ImportCandidates.load(AutoConfiguration.class, null))
                .contains(BinderAutoConfiguration.class.getName());
    }

    @Test
    void noDeviceIsExplainedWithoutAStackTrace(CapturedOutput output) {
        assertThatThrownBy(() -> new TestDevice(folder).run(TestDevice.Nothing.class, "binder.startup-wait=0"))
                .hasCauseInstanceOf(DeviceUnavailableException.class);

        assertThat(output)
                .contains("APPLICATION FAILED TO START", folder.toString(), "binder up", "binder.required=false")
                .doesNotContain("\tat ");
    }

    @Test
    void anUnsupportedTypeInAClientStopsStartUp(CapturedOutput output) {
        assertThatThrownBy(() -> new TestDevice(folder).run(BadClient.class))
                .hasRootCauseInstanceOf(ContractException.class);

        assertThat(output).contains("APPLICATION FAILED TO START", "Opens.open(String, File)");
    }

    @Test
    void aBeanThatCannotBePublishedStopsStartUp() {
        assertFailure(withoutDevice().withBean(Unsupported.class), "Opens.open(String, File)");
        assertFailure(withoutDevice().withBean(TwoInterfaces.class), "Choose one with @BinderService(type");
        assertFailure(withoutDevice().withBean(BadName.class), "'no spaces' is not a service's name");
        assertFailure(withoutDevice().withBean(IdleRule.class), "@AllowedUids has no effect on");
        assertFailure(
                withoutDevice().withBean("a", Chosen.class).withBean("b", Chosen.class), "already the service 'two'");
    }

    @Test
    void aBadPropertyIsNamed() {
        assertFailure(withoutDevice().withPropertyValues("binder.endpoint=nowhere"), "binder.endpoint");
        assertFailure(withoutDevice().withPropertyValues("binder.max-threads=-1"), "binder.max-threads");
    }

    private static void assertFailure(ApplicationContextRunner runner, String message) {
        runner.run(context -> assertThat(context).getFailure().rootCause().hasMessageContaining(message));
    }

    @Test
    void aCredentialIsNeverShown(CapturedOutput output) {
        try (TestDevice device = new TestDevice(folder).start("binder")) {
            String foreign = new TestDevice(folder.resolve("other")).asUid(10_001);
            String signature = foreign.substring(foreign.length() - 16);

            assertThatThrownBy(() -> device.run(TestDevice.Nothing.class, foreign))
                    .hasMessageContaining("binderLifecycle");
            assertThatThrownBy(() -> device.run(TestDevice.Nothing.class, "binder.credential=" + signature))
                    .hasMessageContaining("binder.credential is not");

            assertThat(output).contains("turned this process away").doesNotContain(signature);
        }
        withoutDevice().run(context -> {
            for (String key : List.of("binder.credential", "BINDER_CREDENTIAL")) {
                SanitizableData data = new SanitizableData(null, key, "token");
                assertThat(context.getBean(SanitizingFunction.class)
                                .applyUnlessFiltered(data)
                                .getValue())
                        .isEqualTo(SanitizableData.SANITIZED_VALUE);
            }
        });
    }

    @Test
    void healthAndMetricsNeedTheirLibraries() {
        withoutDevice()
                .withClassLoader(new FilteredClassLoader(
                        "io.micrometer", "org.springframework.boot.health", "org.springframework.boot.actuate"))
                .run(context -> assertThat(context)
                        .hasSingleBean(BinderClients.class)
                        .doesNotHaveBean("binderHealthIndicator")
                        .doesNotHaveBean("binderCallTimers"));
    }

    @Test
    void beansCanBeReplaced() {
        try (ProcessState own = ProcessState.builder().home(folder).build()) {
            Greeter fake = () -> "fake";
            HealthIndicator health = () -> Health.unknown().build();
            withoutDevice()
                    .withBean(ProcessState.class, () -> own)
                    .withBean(BinderClients.class, () -> (context, name, type) -> fake)
                    .withBean("binderHealthIndicator", HealthIndicator.class, () -> health)
                    .withBean(Client.class)
                    .run(context -> {
                        assertThat(context.getBean(ProcessState.class)).isSameAs(own);
                        assertThat(context.getBean(HealthIndicator.class)).isSameAs(health);
                        assertThat(context.getBean(Client.class).greeter).isSameAs(fake);
                    });
        }
    }

    @Test
    void connectionDetailsTakeThePlaceOfProperties() {
        Path elsewhere = folder.resolve("elsewhere");
        try (TestDevice device = new TestDevice(elsewhere).start("vndbinder")) {
            BinderConnectionDetails details = new BinderConnectionDetails() {
                @Override
                public Map<String, String> getEndpoints() {
                    return Map.of("vndbinder", device.endpoint("vndbinder"));
                }
            };
            withoutDevice()
                    .withPropertyValues("binder.required=true", "binder.context=vndbinder")
                    .withBean(BinderConnectionDetails.class, () -> details)
                    .withBean(Chosen.class)
                    .run(context -> assertThat(
                                    context.getBean(ProcessState.class).call(ServiceManager::listServices))
                            .contains("two"));
        }
    }

    @Test
    void withTheStarterOffAClientTakesAnOrdinaryBean() {
        withoutDevice()
                .withPropertyValues("binder.enabled=false")
                .withBean(Greeter.class, () -> () -> "local")
                .withBean(Client.class)
                .run(context -> assertThat(context.getBean(Client.class).greeter.greet())
                        .isEqualTo("local"));
    }

    @Test
    void tlsComesFromAnSslBundle() throws Exception {
        String store = folder.resolve("driver.p12").toString();
        DriverServer driver = DriverServer.start(DriverSettings.of("binder", new DeviceHome(folder))
                .withSharedMemory(null)
                .withTls(SslBundleReader.tlsOf(certificateIn(store))));
        try (driver) {
            withoutDevice()
                    .withPropertyValues(
                            "binder.endpoint=" + driver.endpoint(),
                            "binder.ssl-bundle=device",
                            "spring.ssl.bundle.jks.device.truststore.location=" + store,
                            "spring.ssl.bundle.jks.device.truststore.password=secret")
                    .run(context -> eventually()
                            .until(context.getBean(ProcessState.class).context()::isOpen));
        }
    }

    private static SslBundle certificateIn(String store) throws Exception {
        List<String> keytool = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString()));
        keytool.addAll(List.of("-genkeypair", "-keyalg", "EC", "-dname", "CN=driver", "-ext", "san=ip:127.0.0.1"));
        keytool.addAll(List.of("-keystore", store, "-storepass", "secret"));
        assertThat(new ProcessBuilder(keytool).start().waitFor()).isZero();
        JksSslStoreDetails details = JksSslStoreDetails.forLocation(store).withPassword("secret");
        return SslBundle.of(new JksSslStoreBundle(details, details), SslBundleKey.of("secret"));
    }

    @Test
    void everyPropertyIsDescribedForIdes() throws IOException {
        JsonNode metadata = JsonMapper.shared()
                .readTree(Files.readString(Path.of("target/classes/META-INF/spring-configuration-metadata.json")));

        assertThat(metadata.get("properties"))
                .allSatisfy(property ->
                        assertThat(property.path("description").asString()).endsWith("."))
                .extracting(property -> property.get("name").asString())
                .contains(
                        "binder.home",
                        "binder.context",
                        "binder.credential",
                        "binder.max-threads",
                        "management.health.binder.enabled");
    }
}
