package dev.binderemu.support.internal;

/** A bean by which a service that runs its RSocket server itself, and not through Boot, names the port. */
public interface RSocketEndpoint {
    int port();
}
