package dev.binderemu.starter.internal.client;

import android.os.IBinder;
import dev.binderemu.starter.BinderClients;
import dev.binderemu.starter.internal.ServiceName;
import dev.binderemu.starter.internal.contract.Contracts;
import dev.binderemu.starter.internal.device.DeviceRegistration;
import dev.binderemu.starter.internal.observe.CallTimers;
import java.time.Duration;
import java.util.function.Function;
import org.springframework.core.ResolvableType;

/** Makes proxies that follow their service's name. */
public final class DefaultBinderClients implements BinderClients {
    private final DeviceRegistration deviceRegistration;
    private final Contracts contracts;
    private final CallTimers timers;
    private final Duration wait;

    public DefaultBinderClients(
            DeviceRegistration deviceRegistration, Contracts contracts, CallTimers timers, Duration wait) {
        this.deviceRegistration = deviceRegistration;
        this.contracts = contracts;
        this.timers = timers;
        this.wait = wait;
    }

    @Override
    public Object proxy(String context, String name, ResolvableType type) {
        ServiceName service =
                ServiceName.checked(context.isEmpty() ? deviceRegistration.defaultContext() : context, name);
        Function<IBinder, Object> asInterface =
                type.toClass() == IBinder.class ? binder -> binder : contracts.of(type)::proxy;
        return new ServiceProxy(deviceRegistration.watch(service), asInterface, wait, timers).implement(type.toClass());
    }
}
