package dev.binderemu.testkit.internal;

import dev.binderemu.driver.internal.insight.text.Spelling;
import dev.binderemu.driver.internal.insight.text.Wording;
import dev.binderemu.framework.internal.IActivityManager;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The service names that a test has used in faults and in selections of calls. A mistyped one would match nothing. */
public final class MentionedServices {
    private static final int MAX_LISTED = 10;
    private static final Set<String> OF_THE_DEVICE = Set.of("manager", IActivityManager.NAME, "permission");

    private final DeviceBackend backend;
    private final Supplier<Set<String>> declared;
    private final Set<Mention> unchecked = new LinkedHashSet<>();

    /** @param context null for any */
    public record Mention(
            String user, String service, @Nullable String context) {}

    /** @param declared the installed apps' services, which exist whether or not anyone has bound to them */
    public MentionedServices(DeviceBackend backend, Supplier<Set<String>> declared) {
        this.backend = backend;
        this.declared = declared;
    }

    /** The service has until {@link #takeProblems} to be published. */
    public synchronized void add(Mention mention) {
        unchecked.add(mention);
    }

    /** A line for each name that was never published. None is reported twice. */
    public String takeProblems() {
        List<Mention> taken;
        synchronized (this) {
            taken = List.copyOf(unchecked);
            unchecked.clear();
        }
        return taken.stream().flatMap(mention -> problem(mention).stream()).collect(Collectors.joining("\n"));
    }

    /** Nothing if the name has been published. */
    public Optional<String> problem(Mention mention) {
        Set<String> known = known(mention.context());
        if (known.contains(mention.service()) || mention.service().equals("manager")) {
            return Optional.empty();
        }
        String where = mention.context() == null ? "" : " on " + mention.context();
        String hint = suggestion(mention.service(), known);
        return Optional.of(Wording.plain(mention.user() + " names the service '" + mention.service()
                + "', which was never published" + where + "." + (hint.isEmpty() ? listing(known) : hint)));
    }

    /** Whether the name is unknown, and close to one that is known. */
    public boolean looksMistyped(String service) {
        Set<String> known = known(null);
        return !known.contains(service) && !suggestion(service, known).isEmpty();
    }

    private Set<String> known(@Nullable String context) {
        Set<String> names = new TreeSet<>(declared.get());
        backend.runningContexts().stream()
                .filter(each -> context == null || context.equals(each))
                .forEach(each -> names.addAll(backend.publishedNames(each)));
        return names;
    }

    private static String suggestion(String typed, Set<String> known) {
        String ending = typed.startsWith(".") ? typed : "." + typed;
        return known.stream()
                .filter(name -> name.replace('$', '.').endsWith(ending) && !OF_THE_DEVICE.contains(name))
                .findFirst()
                .map(name -> " Did you mean '" + name + "'?")
                .orElseGet(() -> Spelling.suggestion(typed, known));
    }

    private static String listing(Set<String> known) {
        List<String> own =
                known.stream().filter(name -> !OF_THE_DEVICE.contains(name)).toList();
        if (own.isEmpty()) {
            return " No service was.";
        }
        return own.stream()
                .limit(MAX_LISTED)
                .collect(Collectors.joining(
                        "', '", " The services were '", own.size() > MAX_LISTED ? "' and more." : "'."));
    }
}
