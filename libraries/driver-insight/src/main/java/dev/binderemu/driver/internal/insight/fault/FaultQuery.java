package dev.binderemu.driver.internal.insight.fault;

import static java.util.Objects.requireNonNullElse;

import dev.binderemu.protocol.internal.wire.FormFields;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A {@link FaultSpec} as the query of a URL, whose parameters are named as its components are. */
public final class FaultQuery {
    private static final Set<String> NAMES =
            Set.of("effect", "service", "code", "uid", "pid", "times", "share", "seed", "amount");

    private FaultQuery() {}

    public static String of(FaultSpec spec) {
        return new FormFields()
                .with("effect", spec.effect().word())
                .with("service", spec.service())
                .with("code", spec.code())
                .with("uid", spec.uid())
                .with("pid", spec.pid())
                .with("times", spec.times())
                .with("share", spec.share())
                .with("seed", spec.seed())
                .with("amount", spec.amount())
                .encode();
    }

    /** @throws IllegalArgumentException also for an unknown name, since a condition that is dropped widens the fault */
    public static FaultSpec parse(Map<String, String> query) {
        for (String name : query.keySet()) {
            if (!NAMES.contains(name)) {
                throw new IllegalArgumentException("A fault has no '" + name + "'.");
            }
        }
        return new FaultSpec(
                FaultEffect.of(query.getOrDefault("effect", "")),
                query.get("service"),
                number(query, "code", Integer::valueOf),
                number(query, "uid", Integer::valueOf),
                number(query, "pid", Integer::valueOf),
                number(query, "times", Integer::valueOf),
                number(query, "share", Double::valueOf),
                requireNonNullElse(number(query, "seed", Long::valueOf), 0L),
                requireNonNullElse(number(query, "amount", Long::valueOf), 0L));
    }

    private static <T> @Nullable T number(Map<String, String> query, String name, Function<String, T> parser) {
        String text = query.get(name);
        try {
            return text == null ? null : parser.apply(text);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("A fault's " + name + " is a number, not '" + text + "'.", e);
        }
    }
}
