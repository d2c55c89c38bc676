package dev.binderemu.zygote.internal;

import android.os.Binder;
import android.os.Parcel;
import android.os.Process;
import android.os.ServiceManager;
import android.os.SystemClock;
import dev.binderemu.runtime.ProcessState;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;

/** What the tests fork. Its first argument says what it does. */
public final class TestApp {
    private static final boolean OPEN_BEFORE_MAIN =
            ProcessState.self().context().isOpen();

    private TestApp() {}

    public static void main(String[] args) throws Exception {
        switch (args[0]) {
            case "describe" -> describe();
            case "holdings" -> listHoldings();
            case "serve" -> serve(args[1]);
            case "throw" -> throw new IllegalStateException("as asked");
            case "leave-a-child" ->
                System.out.println(
                        new ProcessBuilder("sleep", "300").inheritIO().start().pid());
            default -> writeEveryByte(Integer.parseInt(args[1]));
        }
    }

    private static void describe() throws Exception {
        boolean pool = Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> thread.getName().equals("Binder:" + Process.myPid() + "_1"));
        System.out.println("pid=" + Process.myPid() + " uid=" + Process.myUid());
        System.out.println("open=" + OPEN_BEFORE_MAIN + " pool=" + pool + " stdin=" + System.in.read());
        System.out.println("spring=" + isVisible("org.springframework.core.SpringVersion") + " zygote="
                + isVisible("dev.binderemu.zygote.internal.Zygote") + " self=" + isVisible(TestApp.class.getName()));
        System.out.println("directory=" + new File("").getAbsolutePath());
        System.out.println("option=" + System.getProperty("option"));
        System.out.println(System.getenv() + " " + System.getProperties() + " "
                + ProcessHandle.current().info());
        System.err.print(ProcessState.self().credential());
        Thread forever = new Thread(Binder::joinThreadPool);
        forever.setDaemon(false);
        forever.start();
    }

    /** The names of its threads, and on Linux what it has mapped. */
    private static void listHoldings() throws Exception {
        Thread.getAllStackTraces().keySet().forEach(thread -> System.out.println(thread.getName()));
        Path mappings = Path.of("/proc/self/maps");
        if (Files.exists(mappings)) {
            Files.copy(mappings, System.out);
        }
    }

    private static boolean isVisible(String name) {
        return ClassLoader.getSystemResource(name.replace('.', '/') + ".class") != null;
    }

    private static void serve(String name) throws Exception {
        Binder service = new Binder() {
            @Override
            protected boolean onTransact(int code, Parcel data, Parcel reply, int flags) {
                System.out.println("called");
                SystemClock.sleep(data.readInt());
                return true;
            }
        };
        ServiceManager.addService(name, service);
        ProcessState.self().context("vndbinder").run(() -> ServiceManager.addService(name, service));
        Thread.currentThread().join();
    }

    private static void writeEveryByte(int status) {
        for (int value = 0; value < 256; value++) {
            System.out.write(value);
            System.err.write(255 - value);
        }
        System.out.flush();
        System.err.flush();
        System.exit(status);
    }
}
