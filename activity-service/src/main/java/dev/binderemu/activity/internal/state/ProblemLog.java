package dev.binderemu.activity.internal.state;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The latest problems of apps, for {@code why}. One that repeats is counted, so that it pushes no other out. */
public final class ProblemLog {
    private static final Logger log = LoggerFactory.getLogger(ProblemLog.class);
    private static final int KEPT = 64;
    private static final int MAX_TEXT = 1_000;
    private static final int MAX_DETAIL = 16_000;

    private final Map<String, AppProblem> problems = new LinkedHashMap<>();

    public void add(AppProblem.Kind kind, int pid, String text) {
        add(kind, pid, text, "");
    }

    public synchronized void add(AppProblem.Kind kind, int pid, String text, String detail) {
        String line = printable(text.replaceAll("\\s*\\R\\s*", " "), MAX_TEXT);
        AppProblem earlier = problems.remove(line);
        int times = earlier == null ? 1 : earlier.times() + 1;
        problems.put(
                line,
                new AppProblem(kind, pid, line, printable(detail, MAX_DETAIL), System.currentTimeMillis(), times));
        if (problems.size() > KEPT) {
            problems.remove(problems.keySet().iterator().next());
        }
        if (earlier == null) {
            log.warn("{}", line);
        }
    }

    /** Apps choose much of the text, which must not be able to steer a terminal. */
    public static String printable(String text, int limit) {
        String head = text.length() > limit ? text.substring(0, limit) + "…" : text;
        return head.replace("\t", "    ")
                .replaceAll("[\\p{Cc}\\p{Cf}&&[^\\n]]", "?")
                .stripTrailing();
    }

    /** Oldest first. */
    public synchronized List<AppProblem> latest() {
        return List.copyOf(problems.values());
    }
}
