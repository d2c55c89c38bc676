package dev.binderemu.testkit;

import android.app.Service;
import android.content.Context;
import android.content.Intent;
import android.os.IBinder;
import android.os.ServiceManager;

/** Forks a JVM for each way to end. Each runs a class that no other JVM does. */
final class CoverageFixtures {
    static final String MANIFEST = """
            <manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example">
              <application><service android:name="%s" android:process=":remote" /></application>
            </manifest>""".formatted(OfAnApp.class.getName());

    private CoverageFixtures() {}

    public static void main(String[] args) throws Exception {
        BinderDevice device = BinderDevice.start();
        if (args[0].equals("unclosed")) {
            device.fork(Running.class).awaitService("running");
            System.exit(0);
        }
        try (device) {
            device.fork(Returns.class).awaitExit();
            device.fork(Crashes.class).awaitExit();
            device.fork(Running.class).awaitService("running");
            ForkedProcess killed = device.fork(Killed.class);
            killed.awaitService("killed");
            killed.kill();
            ForkedProcess frozen = device.fork(Frozen.class);
            frozen.awaitService("frozen");
            frozen.freeze();
            ForkedProcess faulted = device.fork(Faulted.class);
            device.inject(Fault.killTarget().service("faulted"));
            faulted.awaitService("faulted").pingBinder();
            faulted.awaitExit();
            Context context = device.newAppFromText(MANIFEST).forked().install().context();
            context.startService(new Intent(context, OfAnApp.class));
            device.self().awaitService("app");
        }
    }

    /** A line counts once it has ended, so each class ends one before it comes here. */
    private static void serve(String name) {
        Probe.main(new String[] {name});
    }

    private static String reached(String name) {
        return name;
    }

    static class Returns {
        public static void main(String[] args) {
            reached("returns");
        }
    }

    static class Crashes {
        public static void main(String[] args) {
            throw new IllegalStateException(reached("crashes"));
        }
    }

    static class Running {
        public static void main(String[] args) {
            String name = reached("running");
            serve(name);
        }
    }

    static class Killed {
        public static void main(String[] args) {
            String name = reached("killed");
            serve(name);
        }
    }

    static class Frozen {
        public static void main(String[] args) {
            String name = reached("frozen");
            serve(name);
        }
    }

    static class Faulted {
        public static void main(String[] args) {
            String name = reached("faulted");
            serve(name);
        }
    }

    public static class OfAnApp extends Service {
        @Override
        public void onCreate() {
            ServiceManager.addService("app", new Probe());
        }

        @Override
        public IBinder onBind(Intent intent) {
            return null;
        }
    }
}
