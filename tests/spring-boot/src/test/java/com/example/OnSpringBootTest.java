package com.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.os.ServiceManager;
import dev.binderemu.starter.BinderCallException;
import dev.binderemu.starter.BinderClient;
import dev.binderemu.starter.BinderClients;
import dev.binderemu.starter.BinderService;
import dev.binderemu.testkit.BinderDevice;
import dev.binderemu.testkit.BinderTest;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Import;
import org.springframework.test.util.ReflectionTestUtils;

/** Uses only what is the same in Spring Boot 3.5 and 4. */
@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {"server.address=127.0.0.1", "management.endpoint.health.show-details=always"})
@BinderTest
@ExtendWith(OutputCaptureExtension.class)
class OnSpringBootTest {
    sealed interface Outcome<T> {}

    record Found<T>(Optional<T> value) implements Outcome<T> {}

    interface Calculator {
        int divide(int dividend, int divisor);

        CompletableFuture<Outcome<String>> find(String name);
    }

    @BinderService("calculator")
    static class Service implements Calculator {
        @Override
        public int divide(int dividend, int divisor) {
            return dividend / divisor;
        }

        @Override
        public CompletableFuture<Outcome<String>> find(String name) {
            return CompletableFuture.supplyAsync(() -> new Found<>(Optional.of(name)));
        }
    }

    @SpringBootConfiguration
    @EnableAutoConfiguration
    @Import(Service.class)
    static class App {}

    @EnableAutoConfiguration
    static class Client {}

    @BinderClient("calculator")
    Calculator own;

    @Value("${local.server.port}")
    int port;

    @Autowired
    MeterRegistry meters;

    @Test
    void theBootIsTheOneThatWasAskedFor() {
        assertThat(SpringBootVersion.getVersion()).isEqualTo(System.getProperty("boot.version"));
    }

    @Test
    void actuatorShowsTheHealthIndicator() throws IOException {
        URI health = URI.create("http://127.0.0.1:" + port + "/actuator/health/binder");
        try (InputStream answer = health.toURL().openStream()) {
            assertThat(new String(answer.readAllBytes(), StandardCharsets.UTF_8))
                    .contains("\"status\":\"UP\"", "calculator", "shared memory");
        }
    }

    @Test
    void theHealthIndicatorIsDownWithoutADeviceAndCanBeTurnedOff(@TempDir Path empty) {
        try (ConfigurableApplicationContext client = client(empty, "binder.required=false")) {
            Object indicator = client.getBean("binderHealthIndicator");
            Object health = ReflectionTestUtils.invokeMethod(indicator, "health");
            assertThat(health).asString().startsWith("DOWN");
        }
        try (ConfigurableApplicationContext client =
                client(empty, "binder.required=false", "management.health.binder.enabled=false")) {
            assertThat(client.containsBean("binderHealthIndicator")).isFalse();
        }
    }

    @Test
    void anotherApplicationCallsTheService(BinderDevice device, CapturedOutput output) {
        try (ConfigurableApplicationContext client = client(device.home())) {
            Calculator remote = client.getBean(BinderClients.class).proxy("calculator", Calculator.class);

            assertThat(remote.divide(6, 3)).isEqualTo(own.divide(4, 2));
            assertThat(remote.find("Ada").join()).isEqualTo(new Found<>(Optional.of("Ada")));
            assertThatThrownBy(() -> remote.divide(1, 0)).isInstanceOf(BinderCallException.class);
        }
        assertThat(output.getOut()).contains("Calculator.divide", "ArithmeticException: / by zero");
        assertThat(meters.find("binder.server.calls").timers()).isNotEmpty();
    }

    @Test
    void theDeviceForksAnAppThatReachesTheService(BinderDevice device) {
        assertThat(device.fork(Ping.class).awaitExit()).isZero();
    }

    static class Ping {
        public static void main(String[] args) {
            System.exit(ServiceManager.waitForService("calculator").pingBinder() ? 0 : 1);
        }
    }

    private static ConfigurableApplicationContext client(Path home, String... properties) {
        return new SpringApplicationBuilder(Client.class)
                .web(WebApplicationType.NONE)
                .properties("binder.home=" + home)
                .properties(properties)
                .run();
    }
}
