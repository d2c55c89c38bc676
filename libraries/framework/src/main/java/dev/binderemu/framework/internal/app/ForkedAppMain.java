package dev.binderemu.framework.internal.app;

import android.os.Looper;
import dev.binderemu.runtime.internal.app.AppMain;

/** {@code ForkedAppMain PACKAGE PROCESS TOKEN}: the main thread of an installed app that has a JVM of its own. */
public final class ForkedAppMain {
    private ForkedAppMain() {}

    public static void main(String[] args) {
        Looper.prepareMainLooper();
        LoadedApp app = new LoadedApp(
                new AppIdentity(args[0], args[1], Long.parseLong(args[2])), ClassLoader.getSystemClassLoader());
        Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> {
            try {
                app.reportCrash(thrown);
            } finally {
                AppMain.end(thread, thrown);
            }
        });
        app.createApplication();
        Looper.loop();
    }
}
