package dev.binderemu.starter.internal.client;

import dev.binderemu.starter.BinderClient;
import dev.binderemu.starter.BinderClients;
import java.lang.annotation.Annotation;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.context.annotation.ContextAnnotationAutowireCandidateResolver;
import org.springframework.core.MethodParameter;
import org.springframework.core.PriorityOrdered;
import org.springframework.core.annotation.AnnotatedElementUtils;

/**
 * Answers an injection point that has {@link BinderClient} with a proxy. No proxy is a bean, so none competes with a
 * service of the same type in this application.
 */
public final class ClientInjection implements BeanFactoryPostProcessor, PriorityOrdered {
    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory factory) {
        DefaultListableBeanFactory beans = (DefaultListableBeanFactory) factory;
        beans.setAutowireCandidateResolver(new Resolver(beans));
    }

    /** Ahead of those that add their qualifiers to the resolver. */
    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    private static final class Resolver extends ContextAnnotationAutowireCandidateResolver {
        private final ConfigurableListableBeanFactory beans;

        Resolver(ConfigurableListableBeanFactory beans) {
            this.beans = beans;
        }

        @Override
        public @Nullable Object getSuggestedValue(DependencyDescriptor point) {
            BinderClient client = annotationOf(point);
            if (client == null) {
                return super.getSuggestedValue(point);
            }
            return beans.getBean(BinderClients.class)
                    .proxy(resolve(client.context()), resolve(client.name()), point.getResolvableType());
        }

        private static @Nullable BinderClient annotationOf(DependencyDescriptor point) {
            BinderClient own = find(point.getAnnotations());
            MethodParameter parameter = point.getMethodParameter();
            return own == null && parameter != null ? find(parameter.getMethodAnnotations()) : own;
        }

        private static @Nullable BinderClient find(Annotation[] annotations) {
            return annotations.length == 0
                    ? null
                    : AnnotatedElementUtils.getMergedAnnotation(
                            AnnotatedElementUtils.forAnnotations(annotations), BinderClient.class);
        }

        private String resolve(String text) {
            return Objects.requireNonNullElse(beans.resolveEmbeddedValue(text), "");
        }
    }
}
