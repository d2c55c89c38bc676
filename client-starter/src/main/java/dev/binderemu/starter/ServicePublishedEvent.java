package dev.binderemu.starter;

/** One of this application's own services has been published, for the first time or again. */
public final class ServicePublishedEvent extends ServiceEvent {
    private static final long serialVersionUID = 1L;

    public ServicePublishedEvent(Object source, String context, String name) {
        super(source, context, name);
    }
}
