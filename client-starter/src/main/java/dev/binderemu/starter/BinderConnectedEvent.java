package dev.binderemu.starter;

/** The application has joined a context, for the first time or again, and its services there are published. */
public final class BinderConnectedEvent extends BinderEvent {
    private static final long serialVersionUID = 1L;

    public BinderConnectedEvent(Object source, String context) {
        super(source, context);
    }
}
