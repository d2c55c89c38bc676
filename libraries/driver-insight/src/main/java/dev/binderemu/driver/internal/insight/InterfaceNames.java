package dev.binderemu.driver.internal.insight;

import dev.binderemu.driver.internal.core.record.NodeLabel;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The names of the interfaces and methods that one process serves. They are its own word, so they apply to its objects
 * alone, and what it can make the driver keep is bounded. Past a bound, calls show their codes.
 */
public final class InterfaceNames {
    static final int MAX_NAME_CHARS = 200;

    private static final int OVERHEAD_BYTES = 80;
    private static final int BYTES_PER_INTERFACE = 64 << 10;
    private static final int BYTES_PER_PROCESS = 512 << 10;
    private static final int BYTES_PER_CONTEXT = 8 << 20;

    /** Signatures have bounds of their own, so that they never take the room of names. */
    private static final int SIGNATURE_CHARS_PER_INTERFACE = 128 << 10;

    private static final int SIGNATURE_CHARS_PER_PROCESS = 512 << 10;
    private static final int SIGNATURE_CHARS_PER_CONTEXT = 4 << 20;
    private static final Pattern METHOD = Pattern.compile("(?:method|oneway|future) (\\d+ \\S+)");

    private final Map<String, Described> interfaces = new HashMap<>();
    private final Budget context;
    private final Budget own = new Budget();

    /** Bytes in use. */
    static final class Budget {
        private int used;
        private int signatureChars;
    }

    private record Described(
            String descriptor, Map<Integer, String> methods, Budget budget, AtomicReference<String> signatures) {}

    InterfaceNames(Budget context) {
        this.context = context;
    }

    /**
     * @param object null if the driver does not know it. Its methods are learnt all the same, as they come only once.
     * @param text the descriptor, then a line {@code CODE NAME} for each method
     */
    public void describe(@Nullable NodeLabel object, String text) {
        Iterator<String> lines = text.lines().iterator();
        Described described = lines.hasNext() ? interfaceNamed(shorten(lines.next())) : null;
        if (described == null) {
            return;
        }
        lines.forEachRemaining(line -> learn(described, line));
        if (object != null) {
            object.describe(described.descriptor, described.methods);
            object.setSignatures(described.signatures::get);
        }
    }

    /** @param text the descriptor on a line, then signatures. Only their names are read now, and the rest when needed. */
    public void addSignatures(String text) {
        int end = Math.max(0, text.indexOf('\n'));
        Described described = interfaceNamed(shorten(text.substring(0, end)));
        if (described == null) {
            return;
        }
        text.lines().map(METHOD::matcher).filter(Matcher::lookingAt).forEach(line -> learn(described, line.group(1)));
        int cost = text.length() - end;
        if (described.budget.signatureChars + cost <= SIGNATURE_CHARS_PER_INTERFACE
                && own.signatureChars + cost <= SIGNATURE_CHARS_PER_PROCESS
                && context.signatureChars + cost <= SIGNATURE_CHARS_PER_CONTEXT) {
            described.budget.signatureChars += cost;
            own.signatureChars += cost;
            context.signatureChars += cost;
            described.signatures.set(described.signatures.get() + text.substring(end));
        }
    }

    private @Nullable Described interfaceNamed(String descriptor) {
        if (!descriptor.isEmpty() && !interfaces.containsKey(descriptor)) {
            Budget budget = new Budget();
            if (afford(budget, descriptor)) {
                interfaces.put(
                        descriptor, new Described(descriptor, new HashMap<>(), budget, new AtomicReference<>("")));
            }
        }
        return interfaces.get(descriptor);
    }

    private void learn(Described described, String line) {
        int space = line.indexOf(' ');
        try {
            int code = Integer.parseInt(line, 0, Math.max(space, 0), 10);
            String name = shorten(line.substring(space + 1));
            if (!described.methods.containsKey(code) && afford(described.budget, name)) {
                described.methods.put(code, name);
            }
        } catch (NumberFormatException e) {
            // Names are a courtesy, and a bad one must not fail the call that it came with.
        }
    }

    private boolean afford(Budget ofInterface, String name) {
        int cost = OVERHEAD_BYTES + Character.BYTES * name.length();
        if (ofInterface.used + cost > BYTES_PER_INTERFACE
                || own.used + cost > BYTES_PER_PROCESS
                || context.used + cost > BYTES_PER_CONTEXT) {
            return false;
        }
        ofInterface.used += cost;
        own.used += cost;
        context.used += cost;
        return true;
    }

    public static String shorten(String name) {
        return name.substring(0, Math.min(name.length(), MAX_NAME_CHARS));
    }

    /** The process has died. */
    public void close() {
        context.used -= own.used;
        own.used = 0;
        context.signatureChars -= own.signatureChars;
        own.signatureChars = 0;
        interfaces.clear();
    }
}
