package dev.binderemu.starter;

/** A context's driver or service manager has gone away. The application joins again when it is back. */
public final class BinderDisconnectedEvent extends BinderEvent {
    private static final long serialVersionUID = 1L;

    public BinderDisconnectedEvent(Object source, String context) {
        super(source, context);
    }
}
