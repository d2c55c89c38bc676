package dev.binderemu.system.chaos.actor;

import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.system.chaos.journal.Journal;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** What the JVMs of a chaos run have in common. */
public final class Actor {
    /** Its driver is stopped but never killed, so whatever it leaks is still there at the end. */
    public static final String LASTING = "binder";

    public static final String RESTARTED = "vndbinder";
    public static final List<String> CONTEXTS = List.of(LASTING, RESTARTED);
    public static final List<String> SERVERS = List.of("server-shm", "server-tcp", "server-forked");

    /** Whether a service runs under Spring Boot. */
    static final boolean BOOT = Boolean.getBoolean("chaos.boot");

    private final PrintStream answers = System.out;

    interface Commands {
        Object answer(String[] words) throws Exception;
    }

    /** Keeps standard output for answers, and makes an uncaught exception a death that the run notices. */
    Actor() {
        System.setOut(System.err);
        Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> {
            thrown.printStackTrace();
            Runtime.getRuntime().halt(1);
        });
    }

    static Journal journal(String number) {
        return new Journal(DeviceHome.locate().path(), Integer.parseInt(number));
    }

    /** Answers each line of standard input with one line, and ends the JVM when the test is gone. */
    void obey(Commands commands) throws Exception {
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = input.readLine(); line != null; line = input.readLine()) {
            answers.println(line.equals("ping") ? "pong" : commands.answer(line.split(" ")));
        }
        Runtime.getRuntime().halt(0);
    }
}
