package dev.binderemu.framework.internal.app;

import android.content.ContentProvider;
import android.content.pm.ProviderInfo;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The content providers that live in this process. Each is created once, by the first thread that needs it. */
final class HostedProviders {
    private final LoadedApp app;
    private final Map<String, ProviderSlot> slots = new ConcurrentHashMap<>();

    HostedProviders(LoadedApp app) {
        this.app = app;
    }

    ProviderTransport install(ProviderInfo info) {
        return slots.computeIfAbsent(info.name, name -> new ProviderSlot()).fill(info);
    }

    void publish(ProviderInfo info) {
        ProviderTransport transport = install(info);
        SystemCall.run(() -> app.manager().publishProvider(info.name, transport));
    }

    /** It has a lock of its own, so that one provider's {@code onCreate} holds up only those who want that provider. */
    private final class ProviderSlot {
        private @Nullable ProviderTransport transport;

        synchronized ProviderTransport fill(ProviderInfo info) {
            if (transport == null) {
                ContentProvider provider = app.instantiate(ContentProvider.class, info.name, "provider " + info.name);
                transport = new ProviderTransport(app, provider, info);
                LoadedApp.run(
                        "Unable to get provider " + info.name, () -> provider.attachInfo(app.outerContext(), info));
            }
            return transport;
        }
    }
}
