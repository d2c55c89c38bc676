package dev.binderemu.starter.internal.boot;

import dev.binderemu.starter.BinderConnectionDetails;
import dev.binderemu.starter.BinderProperties;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.PropertySourcesPlaceholdersResolver;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.ConfigurationPropertyState;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.boot.ssl.SslBundles;
import org.springframework.core.env.Environment;

/** The device that the {@code binder.*} properties name. */
final class PropertiesConnectionDetails implements BinderConnectionDetails {
    private static final ConfigurationPropertyName ENDPOINT = ConfigurationPropertyName.of("binder.endpoint");

    private final BinderProperties properties;
    private final Environment environment;
    private final ObjectProvider<SslBundles> bundles;

    PropertiesConnectionDetails(
            BinderProperties properties, Environment environment, ObjectProvider<SslBundles> bundles) {
        this.properties = properties;
        this.environment = environment;
        this.bundles = bundles;
    }

    @Override
    public @Nullable Path getHome() {
        String home = textOrNull(properties.getHome());
        return home == null ? null : Path.of(home);
    }

    @Override
    public Map<String, String> getEndpoints() {
        Map<String, String> endpoints = new HashMap<>();
        String general = textOrNull(properties.getEndpoint());
        if (general != null) {
            endpoints.put(properties.getContext().strip(), general);
        }
        endpoints.putAll(inRuntimeSpelling());
        endpoints.putAll(properties.getEndpoints());
        endpoints.values().removeIf(String::isBlank);
        return endpoints;
    }

    /** Apps without Spring read BINDER_ENDPOINT_VNDBINDER, and one environment should serve both kinds. */
    private Map<String, String> inRuntimeSpelling() {
        List<ConfigurationPropertySource> sources = new ArrayList<>();
        for (ConfigurationPropertySource source : ConfigurationPropertySources.get(environment)) {
            if (source.containsDescendantOf(ENDPOINT) == ConfigurationPropertyState.PRESENT) {
                sources.add(source.filter(ENDPOINT::isAncestorOf));
            }
        }
        return new Binder(sources, new PropertySourcesPlaceholdersResolver(environment))
                .bind(ENDPOINT, Bindable.mapOf(String.class, String.class))
                .orElseGet(Map::of);
    }

    @Override
    public @Nullable String getCredential() {
        return textOrNull(properties.getCredential());
    }

    @Override
    public @Nullable SslBundle getSslBundle() {
        String name = textOrNull(properties.getSslBundle());
        return name == null ? null : bundles.getObject().getBundle(name);
    }

    private static @Nullable String textOrNull(@Nullable String value) {
        return value == null || value.isBlank() ? null : value.strip();
    }
}
