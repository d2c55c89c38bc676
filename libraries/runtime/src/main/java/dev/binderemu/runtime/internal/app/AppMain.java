package dev.binderemu.runtime.internal.app;

import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.protocol.internal.note.CallNote;
import dev.binderemu.runtime.DeviceUnavailableException;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.runtime.internal.parcel.RemoteStack;
import dev.binderemu.runtime.internal.process.LocalProcess;
import dev.binderemu.runtime.internal.process.ThreadBinding;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;

/** The life of a zygote's child: it warms up, waits to be told which app it is, joins the device and runs that. */
public final class AppMain {
    /** The argument for a JVM that is started ahead of time, and so has some to spare. */
    public static final String WARM_UP = "--warm-up";

    /** As {@link #WARM_UP}, for a JVM whose first specialization is its {@linkplain DeviceWarmUp#roleOn role}. The class of a {@link WarmUpStep} may follow it. */
    public static final String REHEARSE = "--rehearse";

    /** The byte with which a zygote asks its child to save its {@link CoverageFile}. */
    public static final int SAVE_COVERAGE = 1;

    private static final int KILLED = 137;
    private static final long CRASH_REPORT_MILLIS = 2000;

    private AppMain() {}

    public static void main(String[] args) throws ReflectiveOperationException {
        InputStream zygote = System.in;
        System.setIn(InputStream.nullInputStream());
        Specialization app;
        try {
            if (args.length > 0) {
                warmUp(args, zygote);
            }
            Thread.setDefaultUncaughtExceptionHandler(AppMain::crash);
            app = Specialization.readFrom(zygote);
        } catch (IOException zygoteIsGone) {
            return;
        }
        endWith(zygote);
        CoverageFile.saveAtExit();
        System.exit(run(app));
    }

    private static void warmUp(String[] args, InputStream zygote) throws IOException, ReflectiveOperationException {
        LocalWarmUp.loadClasses();
        if (args[0].equals(REHEARSE)) {
            WarmUpStep further = args.length > 1
                    ? Class.forName(args[1])
                            .asSubclass(WarmUpStep.class)
                            .getConstructor()
                            .newInstance()
                    : WarmUpStep.NONE;
            new DeviceWarmUp(Specialization.readFrom(zygote), further).run(zygote);
        } else {
            LocalWarmUp.runWithoutDriver();
        }
    }

    /** As on Android, an uncaught exception on any thread is the end of the app. */
    private static void crash(Thread thread, Throwable thrown) {
        try {
            tellDriver(thread, thrown);
        } finally {
            end(thread, thrown);
        }
    }

    /** Another thread does the talking, since a driver that does not answer must not keep the app alive. */
    private static void tellDriver(Thread thread, Throwable thrown) {
        LocalProcess process = ThreadBinding.defaultProcess();
        if (process == null) {
            return;
        }
        String stack = "Exception in thread \"" + thread.getName() + "\" " + RemoteStack.format(thrown, false);
        CallNote note = new CallNote(CallNote.CRASH, thrown.getClass().getName(), stack);
        Thread teller = new Thread(() -> process.note(note, true), "crash-reporter");
        teller.setUncaughtExceptionHandler((self, failure) -> {});
        teller.start();
        Thread.interrupted();
        try {
            teller.join(CRASH_REPORT_MILLIS);
        } catch (InterruptedException e) {
            // The app ends all the same.
        }
    }

    /** Ends the app for an uncaught exception that has been reported. */
    public static void end(Thread thread, Throwable thrown) {
        try {
            System.out.flush();
            System.err.print("Exception in thread \"" + thread.getName() + "\" ");
            thrown.printStackTrace();
            CoverageFile.save();
        } finally {
            Runtime.getRuntime().halt(1);
        }
    }

    /**
     * The zygote never closes its end of the pipe, so the pipe ends when the zygote does, however that happens. Until
     * then, each byte asks for a collection, or for the coverage to be saved.
     */
    private static void endWith(InputStream zygote) {
        Thread watcher = new Thread("zygote-watcher") {
            @Override
            public void run() {
                try {
                    for (int request = zygote.read(); request >= 0; request = zygote.read()) {
                        if (request == SAVE_COVERAGE) {
                            CoverageFile.save();
                        } else {
                            System.gc();
                        }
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
            main = MainMethod.find(app);
            joinDevice(app);
        } catch (IllegalArgumentException | DeviceUnavailableException e) {
            StartResult.refuse(System.err, String.valueOf(e.getMessage()));
            return 1;
        }
        StartResult.accept(System.err);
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

    private static void joinDevice(Specialization app) {
        LocalProcess process = (LocalProcess) app.processOn(DeviceHome.locate()).build();
        process.ownJvm();
        ProcessState.setDefault(process);
        process.startThreadPool();
    }
}
