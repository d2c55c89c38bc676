package dev.binderemu.starter.internal.observe;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;

/** The timers {@code binder.client.calls} and {@code binder.server.calls}. */
public final class MicrometerCallTimers implements CallTimers, SmartInitializingSingleton {
    private final ObjectProvider<MeterRegistry> registries;
    private final Map<Call, Timer> timers = new ConcurrentHashMap<>();
    private volatile @Nullable MeterRegistry registry;

    public MicrometerCallTimers(ObjectProvider<MeterRegistry> registries) {
        this.registries = registries;
    }

    /** Waits until the beans are made, since the registry may itself depend on a bean that has a proxy. */
    @Override
    public void afterSingletonsInstantiated() {
        registry = registries.getIfUnique();
    }

    @Override
    public void record(Call call, long nanos) {
        MeterRegistry target = registry;
        if (target != null) {
            timers.computeIfAbsent(call, absent -> register(call, target)).record(nanos, TimeUnit.NANOSECONDS);
        }
    }

    private static Timer register(Call call, MeterRegistry registry) {
        Timer.Builder timer = call.side() == Side.CLIENT
                ? Timer.builder("binder.client.calls").description("Binder calls made, with any wait for the service")
                : Timer.builder("binder.server.calls").description("Binder calls served");
        return timer.tag("context", call.context())
                .tag("service", call.service())
                .tag("method", call.method())
                .tag("exception", call.exception())
                .register(registry);
    }
}
