package dev.binderemu.framework.internal.app;

import static java.util.Objects.requireNonNull;

import android.os.Looper;

/** {@code ForkedAppMain PACKAGE PROCESS TOKEN}: the main thread of an installed app that has a JVM of its own. */
public final class ForkedAppMain {
    private ForkedAppMain() {}

    public static void main(String[] args) {
        Looper.prepareMainLooper();
        LoadedApp app = new LoadedApp(
                new AppIdentity(args[0], args[1], Long.parseLong(args[2])), ClassLoader.getSystemClassLoader());
        Thread.UncaughtExceptionHandler endJvm = requireNonNull(Thread.getDefaultUncaughtExceptionHandler());
        Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> {
            try {
                app.reportCrash(thrown);
            } finally {
                endJvm.uncaughtException(thread, thrown);
            }
        });
        app.createApplication();
        Looper.loop();
    }
}
