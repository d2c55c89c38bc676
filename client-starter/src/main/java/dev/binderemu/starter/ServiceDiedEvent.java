package dev.binderemu.starter;

/** A service that this application is a client of has died, with its process or with the driver. */
public final class ServiceDiedEvent extends ServiceEvent {
    private static final long serialVersionUID = 1L;

    public ServiceDiedEvent(Object source, String context, String name) {
        super(source, context, name);
    }
}
