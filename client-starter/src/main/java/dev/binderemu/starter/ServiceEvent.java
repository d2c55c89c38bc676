package dev.binderemu.starter;

/** Something that happened to the service with a name. */
public abstract class ServiceEvent extends BinderEvent {
    private static final long serialVersionUID = 1L;

    private final String name;

    ServiceEvent(Object source, String context, String name) {
        super(source, context);
        this.name = name;
    }

    public String getName() {
        return name;
    }
}
