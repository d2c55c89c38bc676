package dev.binderemu.testkit.internal.every;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.binderemu.driver.internal.insight.fault.CallKey;
import dev.binderemu.driver.internal.insight.fault.PlannedEffect;
import dev.binderemu.driver.internal.insight.text.Wording;
import dev.binderemu.testkit.EveryFailure.Kind;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One failure at one call.
 *
 * @param number the call's place in the run that it was seen in, or 0 if that is not known
 * @param method its name, or nothing. It is for the reader: the key alone finds the call.
 */
record CallFault(int number, CallKey call, String method, Kind kind) {
    private static final Pattern ID = Pattern.compile("([^/]*)/([^/]*)\\.([^/.]*)#(-?\\d+)/([1-9]\\d*)/(\\w+)");

    /** @throws IllegalArgumentException unless it is what {@link #id} gives */
    static CallFault parse(String id) {
        Matcher parts = ID.matcher(id.strip());
        try {
            if (parts.matches()) {
                CallKey call = new CallKey(
                        URLDecoder.decode(parts.group(1), UTF_8),
                        URLDecoder.decode(parts.group(2), UTF_8),
                        Integer.parseInt(parts.group(4)),
                        Integer.parseInt(parts.group(5)));
                return new CallFault(0, call, URLDecoder.decode(parts.group(3), UTF_8), Kind.valueOf(parts.group(6)));
            }
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(notAnId(id), e);
        }
        throw new IllegalArgumentException(notAnId(id));
    }

    private static String notAnId(String id) {
        return "'" + id + "' names no run. Copy the name from a failed run. It has the form"
                + " CALLER/INTERFACE.METHOD#CODE/COUNT/KIND, as in shop/IBank.charge#1/1/REPLY_TOO_LARGE.";
    }

    /** It needs no escapes in a string of Java or Kotlin, nor in a shell. */
    String id() {
        return encode(call.caller()) + "/" + encode(call.type()) + "."
                + encode(method).replace(".", "%2E") + "#" + call.code() + "/" + call.count() + "/" + kind;
    }

    private static String encode(String name) {
        return URLEncoder.encode(name, UTF_8).replace("%3A", ":").replace("*", "%2A");
    }

    static String label(CallKey call, String method) {
        return Wording.plain(call.type() + "." + (method.isEmpty() ? "#" + call.code() : method));
    }

    String name() {
        String place = number > 0 ? "call " + number : "call " + call.count() + " of " + Wording.plain(call.caller());
        return place + (number > 0 ? ", " : " to ") + label(call, method) + ": " + what();
    }

    private String what() {
        return switch (kind) {
            case TARGET_DIES_BEFORE -> "the target dies before it reads the call";
            case TARGET_DIES_AFTER -> "the reply is lost, because the target dies";
            case CALLER_DIES -> "the caller dies";
            case TARGET_FROZEN -> "the target is frozen";
            case CALL_TOO_LARGE -> "the call does not fit";
            case REPLY_TOO_LARGE -> "the reply is lost, because it does not fit";
            case LATE -> "the call arrives late";
        };
    }

    PlannedEffect effect() {
        return switch (kind) {
            case TARGET_DIES_BEFORE -> PlannedEffect.KILL_READER;
            case TARGET_DIES_AFTER -> PlannedEffect.KILL_REPLIER;
            case CALLER_DIES -> PlannedEffect.KILL_CALLER;
            case TARGET_FROZEN -> PlannedEffect.FROZEN;
            case CALL_TOO_LARGE -> PlannedEffect.NO_SPACE;
            case REPLY_TOO_LARGE -> PlannedEffect.REPLY_NO_SPACE;
            case LATE -> PlannedEffect.LATE;
        };
    }
}
