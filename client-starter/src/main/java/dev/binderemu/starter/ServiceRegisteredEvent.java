package dev.binderemu.starter;

/** A service that this application is a client of is there: from the start, or since it came or came back. */
public final class ServiceRegisteredEvent extends ServiceEvent {
    private static final long serialVersionUID = 1L;

    public ServiceRegisteredEvent(Object source, String context, String name) {
        super(source, context, name);
    }
}
