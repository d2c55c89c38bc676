package dev.binderemu.testkit.internal.spring;

import dev.binderemu.starter.BinderConnectionDetails;
import dev.binderemu.testkit.BinderContainer;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.boot.testcontainers.service.connection.ContainerConnectionDetailsFactory;
import org.springframework.boot.testcontainers.service.connection.ContainerConnectionSource;

/** What {@code @ServiceConnection} makes of a {@link BinderContainer}. */
final class ContainerDetailsFactory
        extends ContainerConnectionDetailsFactory<BinderContainer, BinderConnectionDetails> {
    @Override
    protected BinderConnectionDetails getContainerConnectionDetails(ContainerConnectionSource<BinderContainer> source) {
        return new Details(source);
    }

    private static final class Details extends ContainerConnectionDetails<BinderContainer>
            implements BinderConnectionDetails {
        private @Nullable String credential;

        Details(ContainerConnectionSource<BinderContainer> source) {
            super(source);
        }

        @Override
        public Map<String, String> getEndpoints() {
            return getContainer().getEndpoints();
        }

        @Override
        public synchronized String getCredential() {
            if (credential == null) {
                credential = getContainer().newCredential();
            }
            return credential;
        }

        /** The inherited one is protected. */
        @Override
        public @Nullable SslBundle getSslBundle() {
            return super.getSslBundle();
        }
    }
}
