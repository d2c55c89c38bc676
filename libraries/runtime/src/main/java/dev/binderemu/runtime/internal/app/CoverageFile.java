package dev.binderemu.runtime.internal.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Where a test's forked JVM leaves what JaCoCo has measured. The agent would write nothing when the JVM is killed. */
public final class CoverageFile {
    /** The system property that names the file. Without it, nothing is saved. */
    public static final String PROPERTY = "dev.binderemu.coverage-file";

    private CoverageFile() {}

    static void saveAtExit() {
        if (System.getProperty(PROPERTY) != null) {
            Runtime.getRuntime().addShutdownHook(new Thread(CoverageFile::save, "save-coverage"));
        }
    }

    /** Replaces the file with all that has been measured so far. The file is never seen half written. */
    public static synchronized void save() {
        String file = System.getProperty(PROPERTY);
        if (file == null) {
            return;
        }
        // An interrupt would close the file's channel.
        boolean interrupted = Thread.interrupted();
        try {
            Object agent = agent();
            byte[] data = (byte[]) agent.getClass()
                    .getMethod("getExecutionData", boolean.class)
                    .invoke(agent, false);
            Files.move(Files.write(Path.of(file + ".draft"), data), Path.of(file), StandardCopyOption.ATOMIC_MOVE);
        } catch (ReflectiveOperationException | IOException e) {
            System.err.println("Cannot save this process's coverage: " + e);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** This JVM's JaCoCo agent. */
    public static Object agent() throws ReflectiveOperationException {
        return Class.forName("org.jacoco.agent.rt.RT", true, ClassLoader.getSystemClassLoader())
                .getMethod("getAgent")
                .invoke(null);
    }
}
