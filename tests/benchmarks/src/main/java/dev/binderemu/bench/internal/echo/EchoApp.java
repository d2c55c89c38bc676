package dev.binderemu.bench.internal.echo;

import android.os.Binder;
import android.os.ServiceManager;

/** {@code EchoApp NAME}: the least that an app does. It publishes one service, and serves until it is killed. */
public final class EchoApp {
    private EchoApp() {}

    public static void main(String[] args) {
        ServiceManager.addService(args[0], new BinderEcho.Service());
        Binder.joinThreadPool();
    }
}
