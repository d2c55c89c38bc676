package dev.binderemu.zygote.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An app to start. On the wire it is a list of arguments, as on Android: options, a class, and its arguments. */
public final class ForkRequest {
    private static final int MAX_NAME_LENGTH = 255;
    private static final int MAX_CHARACTERS = 1 << 20;

    /** Android's options for what a JVM on a host does not have: groups, mounts, SELinux, an SDK level. */
    private static final Set<String> WITHOUT_EFFECT = Set.of(
            "--runtime-args",
            "--setgid",
            "--setgroups",
            "--seinfo",
            "--runtime-flags",
            "--target-sdk-version",
            "--instruction-set",
            "--app-data-dir",
            "--package-name",
            "--is-top-app",
            "--disabled-compat-changes",
            "--pkg-data-info-map",
            "--allowlisted-data-info-map",
            "--bind-mount-data-dirs",
            "--bind-mount-storage-dirs",
            "--mount-external-default",
            "--mount-external-installer",
            "--mount-external-pass-through",
            "--mount-external-android-writable");

    private final String mainClass;
    private final List<String> arguments;
    private final List<String> jvmOptions = new ArrayList<>();
    private String classPath = "";
    private @Nullable Integer uid;
    private @Nullable String name;
    private @Nullable String context;
    private @Nullable Path directory;
    private @Nullable Boolean strict;
    private boolean installedApp;

    public ForkRequest(String mainClass, List<String> arguments) {
        require(!mainClass.isBlank(), "A fork request needs a class to run.");
        this.mainClass = mainClass;
        this.arguments = List.copyOf(arguments);
    }

    /** @throws IllegalArgumentException with the reason, if these are not the arguments of a fork */
    public static ForkRequest parse(List<String> words) {
        long size = words.stream().mapToLong(word -> word.length() + 1).sum();
        require(size <= MAX_CHARACTERS, "A fork request has at most " + MAX_CHARACTERS + " characters.");
        List<String> options = words.stream()
                .takeWhile(word -> word.startsWith("--") && !word.equals("--"))
                .toList();
        int at = options.size();
        at += at < words.size() && words.get(at).equals("--") ? 1 : 0;
        require(at < words.size(), "A fork request needs a class to run.");
        ForkRequest request = new ForkRequest(words.get(at), words.subList(at + 1, words.size()));
        options.forEach(request::apply);
        return request;
    }

    private void apply(String option) {
        String[] parts = option.split("=", 2);
        String value = parts.length > 1 ? parts[1] : "";
        switch (parts[0]) {
            case "--setuid" -> {
                require(uid == null, "--setuid is given twice.");
                require(value.matches("\\d{1,10}") && Long.parseLong(value) <= Integer.MAX_VALUE, badUid(value));
                uid(Integer.parseInt(value));
            }
            case "--nice-name" -> name(value);
            case "--class-path" -> classPath(value);
            case "--jvm-option" -> jvmOption(value);
            case "--context" -> context(value);
            case "--directory" -> directory(Path.of(value));
            case "--installed-app" -> installedApp();
            case "--strict" -> {
                require(value.matches("|true|false"), "--strict is true or false, not '" + value + "'.");
                strict(!value.equals("false"));
            }
            default -> require(WITHOUT_EFFECT.contains(parts[0]), "The zygote does not support " + parts[0] + ".");
        }
    }

    /** The inverse of {@link #parse}. */
    public List<String> toWords() {
        List<String> words = new ArrayList<>(List.of("--runtime-args", "--class-path=" + classPath));
        ifGiven(uid, value -> words.addAll(List.of("--setuid=" + value, "--setgid=" + value)));
        ifGiven(name, value -> words.add("--nice-name=" + value));
        ifGiven(context, value -> words.add("--context=" + value));
        ifGiven(directory, value -> words.add("--directory=" + value));
        ifGiven(strict, value -> words.add("--strict=" + value));
        if (installedApp) {
            words.add("--installed-app");
        }
        jvmOptions.forEach(option -> words.add("--jvm-option=" + option));
        words.addAll(List.of("--", mainClass));
        words.addAll(arguments);
        return words;
    }

    /** What the app sees besides the runtime, as for {@code java -cp}. */
    public ForkRequest classPath(String value) {
        classPath = value;
        return this;
    }

    /** Without one, the app gets a uid that no other process has. */
    public ForkRequest uid(int value) {
        require(value >= 0, badUid(String.valueOf(value)));
        uid = value;
        return this;
    }

    /** Without one, the process is named after its class. */
    public ForkRequest name(String value) {
        boolean printable = value.chars().noneMatch(Character::isISOControl);
        require(
                printable && !value.isEmpty() && value.length() <= MAX_NAME_LENGTH,
                "A process's name has 1 to " + MAX_NAME_LENGTH + " characters, and no control characters.");
        name = value;
        return this;
    }

    /** The context that the app's {@code ServiceManager} uses. */
    public ForkRequest context(String value) {
        context = value;
        return this;
    }

    /** The app's working directory. Without one, it is the zygote's. */
    public ForkRequest directory(Path value) {
        directory = value.toAbsolutePath();
        return this;
    }

    /** An app with options of its own gets a new JVM, not one from the pool. */
    public ForkRequest jvmOption(String option) {
        require(option.startsWith("-"), "The JVM option '" + option + "' does not start with '-'.");
        jvmOptions.add(option);
        return this;
    }

    /** A process of an installed app is strict, and has the framework ahead of its own classes. */
    public ForkRequest installedApp() {
        installedApp = true;
        return strict(true);
    }

    /** Without it, the app is as strict as its device. */
    public ForkRequest strict(boolean value) {
        strict = value;
        return this;
    }

    @Nullable
    Boolean strict() {
        return strict;
    }

    /** As {@link #strict()}, but it also counts an option of the app's JVM. */
    @Nullable
    Boolean chosenStrictness() {
        return strict == null && jvmOptions.contains("-Dbinder.strict=true") ? Boolean.TRUE : strict;
    }

    boolean isInstalledApp() {
        return installedApp;
    }

    String mainClass() {
        return mainClass;
    }

    List<String> arguments() {
        return arguments;
    }

    /** Any other program may bring an {@code Intent} of its own, so there the framework comes last. */
    String classPathWith(String framework) {
        if (classPath.isEmpty()) {
            return framework;
        }
        return installedApp ? framework + File.pathSeparator + classPath : classPath + File.pathSeparator + framework;
    }

    int uidOr(int fresh) {
        return Objects.requireNonNullElse(uid, fresh);
    }

    String name() {
        return Objects.requireNonNullElse(name, mainClass.substring(0, Math.min(mainClass.length(), MAX_NAME_LENGTH)));
    }

    @Nullable
    String context() {
        return context;
    }

    Path directory() {
        return Objects.requireNonNullElse(directory, Path.of("").toAbsolutePath());
    }

    List<String> jvmOptions() {
        return jvmOptions;
    }

    /** Whether the JVM will run nothing until a debugger attaches, which is the agent's default. */
    boolean waitsForDebugger() {
        return jvmOptions.stream()
                .anyMatch(option -> option.matches("-(agentlib:|Xrun)jdwp.*") && !option.contains("suspend=n"));
    }

    private static String badUid(String value) {
        return "A uid is a number from 0 to " + Integer.MAX_VALUE + ", not '" + value + "'.";
    }

    private static <T> void ifGiven(@Nullable T value, Consumer<T> action) {
        if (value != null) {
            action.accept(value);
        }
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }
}
