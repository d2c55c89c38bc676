package dev.binderemu.runtime.internal.app;

import java.io.File;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Gives a JVM that is already running its app's class path, with the effect that {@code java -cp} would have had. */
public final class AppClassPath {
    /** The JVM option without which the system class loader cannot be extended. */
    public static final String JVM_OPTION = "--add-opens=java.base/jdk.internal.loader=ALL-UNNAMED";

    private static final String PROPERTY = "java.class.path";

    private AppClassPath() {}

    static void append(String classPath) throws ReflectiveOperationException {
        ClassLoader loader = ClassLoader.getSystemClassLoader();
        // java.lang.instrument specifies this method. An agent could call it too, but only with jars.
        Method append = loader.getClass().getDeclaredMethod("appendToClassPathForInstrumentation", String.class);
        append.setAccessible(true);
        List<String> whole = new ArrayList<>(List.of(System.getProperty(PROPERTY)));
        for (String entry : entries(classPath)) {
            append.invoke(loader, entry);
            whole.add(entry);
        }
        System.setProperty(PROPERTY, String.join(File.pathSeparator, whole));
    }

    private static List<String> entries(String classPath) {
        List<String> entries = new ArrayList<>();
        for (String entry : classPath.isEmpty() ? new String[0] : classPath.split(File.pathSeparator, -1)) {
            File file = new File(entry).getAbsoluteFile();
            if (file.getName().equals("*")) {
                addJars(file.getParentFile().listFiles(), entries);
            } else {
                entries.add(file.getPath());
            }
        }
        return entries;
    }

    private static void addJars(File @Nullable [] files, List<String> entries) {
        if (files != null) {
            Arrays.sort(files);
            for (File file : files) {
                if (file.getName().toLowerCase(Locale.ROOT).endsWith(".jar")) {
                    entries.add(file.getPath());
                }
            }
        }
    }
}
