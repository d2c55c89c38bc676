package dev.binderemu.runtime.internal.app;

import dev.binderemu.protocol.internal.home.DeviceHome;
import dev.binderemu.runtime.DeviceUnavailableException;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.runtime.internal.process.LocalProcess;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;

/** The life of a zygote's child: it warms up, waits to be told which app it is, joins the device and runs that. */
public final class AppMain {
    /** The argument for a JVM that is started ahead of time, and so has some to spare. */
    public static final String WARM_UP = "--warm-up";

    private static final int KILLED = 137;

    private AppMain() {}

    public static void main(String[] args) throws ReflectiveOperationException {
        InputStream zygote = System.in;
        System.setIn(InputStream.nullInputStream());
        Thread.setDefaultUncaughtExceptionHandler(AppMain::crash);
        if (args.length > 0) {
            WarmUp.run();
        }
        Specialization app;
        try {
            app = Specialization.readFrom(zygote);
        } catch (IOException zygoteIsGone) {
            return;
        }
        endWith(zygote);
        System.exit(run(app));
    }

    /** As on Android, an uncaught exception on any thread is the end of the app. */
    private static void crash(Thread thread, Throwable thrown) {
        try {
            System.out.flush();
            System.err.print("Exception in thread \"" + thread.getName() + "\" ");
            thrown.printStackTrace();
        } finally {
            Runtime.getRuntime().halt(1);
        }
    }

    /**
     * The zygote never closes its end of the pipe, so the pipe ends when the zygote does, however that happens. Until
     * then, each byte asks for a collection.
     */
    private static void endWith(InputStream zygote) {
        Thread watcher = new Thread("zygote-watcher") {
            @Override
            public void run() {
                try {
                    while (zygote.read() >= 0) {
                        System.gc();
                    }
                } catch (IOException e) {
                    // A broken pipe says the same as an ended one.
                }
                Runtime.getRuntime().halt(KILLED);
            }
        };
        watcher.setDaemon(true);
        watcher.start();
    }

    private static int run(Specialization app) throws ReflectiveOperationException {
        Method main;
        try {
            main = findMain(app);
            joinDevice(app);
        } catch (IllegalArgumentException | DeviceUnavailableException e) {
            Verdict.refuse(System.err, String.valueOf(e.getMessage()));
            return 1;
        }
        Verdict.accept(System.err);
        try {
            main.invoke(null, (Object) app.arguments().toArray(new String[0]));
            return 0;
        } catch (InvocationTargetException | LinkageError e) {
            Throwable thrown = e instanceof InvocationTargetException ? e.getCause() : e;
            Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), thrown);
            return 1;
        } finally {
            System.out.flush();
            System.err.flush();
        }
    }

    /** Does not initialize the class, whose static code may already need the device. */
    private static Method findMain(Specialization app) throws ReflectiveOperationException {
        AppClassPath.append(app.classPath());
        String name = app.mainClass().replace('/', '.');
        try {
            Method main = Class.forName(name, false, ClassLoader.getSystemClassLoader())
                    .getMethod("main", String[].class);
            if (!Modifier.isStatic(main.getModifiers())) {
                throw new NoSuchMethodException();
            }
            main.setAccessible(true);
            return main;
        } catch (ClassNotFoundException e) {
            throw new IllegalArgumentException("Class " + name + " was not found on the class path '" + app.classPath()
                    + "'. Check the class's full name and --class-path.");
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException(
                    "Class " + name + " has no 'public static void main(String[])'. Name the class that has.");
        } catch (UnsupportedClassVersionError e) {
            int feature = Runtime.version().feature();
            throw new IllegalArgumentException("Class " + name + " needs a newer Java than the device's " + feature
                    + ". Compile it with --release " + feature + ", or start the device on a newer Java.");
        } catch (LinkageError e) {
            throw new IllegalArgumentException("Class " + name + " cannot be loaded ("
                    + e.toString().lines().findFirst().orElseThrow() + "). Check --class-path.");
        }
    }

    private static void joinDevice(Specialization app) {
        ProcessState.Builder builder = ProcessState.builder()
                .fromEnvironment()
                .home(DeviceHome.locate().path())
                .credential(app.credential())
                .name(app.name());
        if (!app.context().isEmpty()) {
            builder.defaultContext(app.context());
        }
        LocalProcess process = (LocalProcess) builder.build();
        process.ownJvm();
        ProcessState.setDefault(process);
        process.startThreadPool();
    }
}
