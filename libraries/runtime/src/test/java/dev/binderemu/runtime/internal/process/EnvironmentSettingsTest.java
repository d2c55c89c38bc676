package dev.binderemu.runtime.internal.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.binderemu.driverclient.internal.home.Endpoint;
import dev.binderemu.runtime.ProcessState;
import java.time.Duration;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnvironmentSettingsTest {
    private static ProcessSettings settingsOf(Map<String, String> variables, Map<String, String> properties) {
        Properties table = new Properties();
        table.putAll(properties);
        ProcessState.Builder builder = ProcessState.builder();
        new EnvironmentSettings(variables, table).applyTo(builder);
        return ((LocalProcess) builder.build()).settings();
    }

    @Test
    void readsVariablesAndLetsPropertiesWin() {
        ProcessSettings settings = settingsOf(
                Map.of(
                        "BINDER_CONTEXT", "vndbinder",
                        "BINDER_ENDPOINT", " driver:1 ",
                        "BINDER_ENDPOINT_MY_BUS", "bus:2",
                        "BINDER_MAX_THREADS", "3",
                        "BINDER_TRANSPORT", "TCP",
                        "BINDER_SILENCE_TIMEOUT", "500ms",
                        "BINDER_STRICT", "true",
                        "BINDER_CREDENTIAL", ""),
                Map.of("binder.max-threads", "4", "binder.name", "app", "binder.unrelated", "x"));

        assertThat(settings)
                .isEqualTo(new ProcessSettings(
                        "app",
                        null,
                        Map.of("vndbinder", new Endpoint("driver", 1), "my_bus", new Endpoint("bus", 2)),
                        "vndbinder",
                        null,
                        4,
                        false,
                        Duration.ofMillis(500),
                        null,
                        true));
    }

    @ParameterizedTest
    @CsvSource({
        "BINDER_ENDPOINT, nowhere, HOST:PORT",
        "BINDER_MAX_THREADS, many, whole number",
        "BINDER_MAX_THREADS, -1, negative",
        "BINDER_TRANSPORT, pigeon, neither auto nor tcp",
        "BINDER_SILENCE_TIMEOUT, 20, needs a unit",
        "BINDER_STRICT, maybe, neither true nor false",
        "BINDER_CREDENTIAL, me, not a credential"
    })
    void aBadValueIsReportedWithItsSource(String variable, String value, String cause) {
        assertThatThrownBy(() -> settingsOf(Map.of(variable, value), Map.of()))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll(variable, cause);
    }
}
