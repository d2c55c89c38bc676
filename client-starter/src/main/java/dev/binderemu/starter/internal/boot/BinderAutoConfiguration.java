package dev.binderemu.starter.internal.boot;

import dev.binderemu.runtime.ProcessState;
import dev.binderemu.runtime.internal.process.LocalProcess;
import dev.binderemu.starter.BinderClients;
import dev.binderemu.starter.BinderConnectionDetails;
import dev.binderemu.starter.BinderProperties;
import dev.binderemu.starter.internal.client.ClientInjection;
import dev.binderemu.starter.internal.client.DefaultBinderClients;
import dev.binderemu.starter.internal.contract.Contracts;
import dev.binderemu.starter.internal.device.BinderLifecycle;
import dev.binderemu.starter.internal.device.DeviceRegistration;
import dev.binderemu.starter.internal.observe.CallTimers;
import dev.binderemu.starter.internal.observe.MicrometerCallTimers;
import dev.binderemu.starter.internal.observe.ServiceExceptionLog;
import dev.binderemu.starter.internal.server.GuardedBinderFactory;
import dev.binderemu.starter.internal.server.ServiceBeans;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Set;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.actuate.endpoint.SanitizingFunction;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.health.autoconfigure.contributor.ConditionalOnEnabledHealthIndicator;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.boot.ssl.SslBundles;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.env.Environment;

/** Wires the starter. {@code binder.enabled=false} leaves it out. */
@AutoConfiguration
@ConditionalOnBooleanProperty(name = "binder.enabled", matchIfMissing = true)
@EnableConfigurationProperties(BinderProperties.class)
public final class BinderAutoConfiguration {
    @Bean
    static ClientInjection binderClientInjection() {
        return new ClientInjection();
    }

    @Bean
    @ConditionalOnMissingBean
    BinderConnectionDetails binderConnectionDetails(
            BinderProperties properties, Environment environment, ObjectProvider<SslBundles> bundles) {
        return new PropertiesConnectionDetails(properties, environment, bundles);
    }

    @Bean
    DeviceRegistration binderPresence(
            ProcessState process, Environment environment, ApplicationEventPublisher publisher) {
        // A process that the zygote or the application made has a default context of its own.
        String context = environment.getProperty("binder.context", "").strip();
        return new DeviceRegistration(
                process, context.isEmpty() ? process.context().name() : context, publisher);
    }

    @Bean
    GuardedBinderFactory binderGuards(Environment environment, ObjectProvider<CallTimers> timers) {
        return new GuardedBinderFactory(
                property -> uidsIn(property, environment), timers.getIfAvailable(() -> CallTimers.NONE));
    }

    private static Set<Integer> uidsIn(String property, Environment environment) {
        return Binder.get(environment)
                .bind(ConfigurationPropertyName.adapt(property, '.'), Bindable.setOf(Integer.class))
                .orElseThrow(
                        () -> new IllegalArgumentException("the property " + property + " of @AllowedUids is not set"));
    }

    @Bean
    @Lazy(false)
    ServiceExceptionLog binderExceptionLog(ProcessState process) {
        ServiceExceptionLog log = new ServiceExceptionLog();
        if (process instanceof LocalProcess local) {
            local.setCallFailureListener(log);
        }
        return log;
    }

    @Bean
    Contracts binderContracts(GuardedBinderFactory guards) {
        return new Contracts(guards::callback);
    }

    @Bean
    @ConditionalOnMissingBean
    BinderClients binderClients(
            DeviceRegistration deviceRegistration,
            Contracts contracts,
            ObjectProvider<CallTimers> timers,
            BinderProperties properties) {
        return new DefaultBinderClients(
                deviceRegistration,
                contracts,
                timers.getIfAvailable(() -> CallTimers.NONE),
                properties.getLookupWait());
    }

    @Bean
    BinderLifecycle binderLifecycle(
            ConfigurableListableBeanFactory beans,
            ProcessState process,
            DeviceRegistration deviceRegistration,
            Contracts contracts,
            GuardedBinderFactory guards,
            BinderProperties properties) {
        ServiceBeans services = new ServiceBeans(beans, contracts, guards, deviceRegistration.defaultContext());
        return new BinderLifecycle(process, deviceRegistration, services, guards.shutdownGuard(), properties);
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnMissingBean(ProcessState.class)
    static class ProcessConfiguration {
        @Bean
        ApplicationProcess binderApplicationProcess(
                BinderProperties properties, BinderConnectionDetails details, Environment environment) {
            return new ApplicationProcess(properties, details, environment);
        }

        @Bean(destroyMethod = "")
        ProcessState binderProcess(ApplicationProcess application) {
            return application.process();
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(MeterRegistry.class)
    static class MetricsConfiguration {
        @Bean
        MicrometerCallTimers binderCallTimers(ObjectProvider<MeterRegistry> registries) {
            return new MicrometerCallTimers(registries);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(HealthIndicator.class)
    static class HealthConfiguration {
        @Bean
        @ConditionalOnEnabledHealthIndicator("binder")
        @ConditionalOnMissingBean(name = {"binderHealthIndicator", "binderHealthContributor"})
        HealthIndicator binderHealthIndicator(DeviceRegistration deviceRegistration, ProcessState process) {
            BinderHealth health = new BinderHealth(deviceRegistration, process);
            return () -> {
                BinderHealth.Report report = health.report();
                return (report.up() ? Health.up() : Health.down())
                        .withDetails(report.details())
                        .build();
            };
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = Boot3HealthRegistrar.INDICATOR)
    @ConditionalOnMissingBean(name = {"binderHealthIndicator", "binderHealthContributor"})
    @Import(Boot3HealthRegistrar.class)
    static class Boot3HealthConfiguration {}

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(SanitizingFunction.class)
    static class ActuatorConfiguration {
        /** Holds even where an application has Actuator show every other value. */
        @Bean
        SanitizingFunction binderCredentialSanitizer() {
            return SanitizingFunction.sanitizeValue().ifKeyMatches("binder[._]credential");
        }
    }
}
