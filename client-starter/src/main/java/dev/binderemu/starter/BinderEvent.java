package dev.binderemu.starter;

import org.springframework.context.ApplicationEvent;

/**
 * Something that happened in one context. An application's events are delivered in order, on one thread that is not
 * of the pool, so a listener may call services.
 */
public abstract class BinderEvent extends ApplicationEvent {
    private static final long serialVersionUID = 1L;

    private final String context;

    BinderEvent(Object source, String context) {
        super(source);
        this.context = context;
    }

    /** The context's name, such as {@code binder}. */
    public String getContext() {
        return context;
    }
}
