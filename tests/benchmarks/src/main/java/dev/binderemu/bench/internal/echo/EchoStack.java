package dev.binderemu.bench.internal.echo;

import java.util.concurrent.Callable;

/** Both ends of an echo, written as the technology's own documentation would. */
interface EchoStack {
    /**
     * Starts a server and returns its address.
     *
     * @param via the address of what lies between the two ends, for a technology that has such a thing
     */
    String serve(String via) throws Exception;

    /** Connects, and returns what gives each calling thread its echo. */
    Callable<Echo> connect(String address) throws Exception;

    static EchoStack named(String name) {
        return switch (name) {
            case "binder" -> new BinderEcho(true);
            case "binder-tcp" -> new BinderEcho(false);
            case "grpc" -> new GrpcEcho();
            case "rmi" -> new RmiEcho();
            case "dbus" -> new DBusEcho();
            case "socket" -> new SocketEcho();
            default -> throw new IllegalArgumentException("there is no contender " + name);
        };
    }
}
