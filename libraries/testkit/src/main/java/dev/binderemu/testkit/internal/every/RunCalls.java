package dev.binderemu.testkit.internal.every;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.binderemu.driver.internal.core.view.CallTarget;
import dev.binderemu.driver.internal.core.view.CallView;
import dev.binderemu.driver.internal.insight.fault.CallKey;
import dev.binderemu.driver.internal.insight.fault.PlannedCall;
import dev.binderemu.driver.internal.insight.text.Wording;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.testkit.EveryFailure;
import dev.binderemu.testkit.EveryFailure.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The calls of one run that has ended, and the failures that a device could produce at each. */
final class RunCalls {
    private static final int SHOWN_AROUND_A_FAULT = 12;

    private final EveryFailure options;
    private final List<Call> calls = new ArrayList<>();
    private final Map<Integer, CallView> byId = new HashMap<>();
    private final Set<Integer> testPids = new HashSet<>();

    private record Call(int number, CallKey key, CallView view, boolean toTheDevice, boolean hit) {
        String method() {
            return requireNonNullElse(view.method(), "");
        }

        CallView.Side to() {
            return requireNonNull(view.to());
        }

        Stream<String> names() {
            CallTarget object = requireNonNull(view.object());
            return Stream.concat(
                    object.services().stream(),
                    Stream.concat(Stream.of(key.type()), Stream.ofNullable(object.descriptor())));
        }
    }

    /** @param testThread the name of the thread that ran the test */
    RunCalls(EveryFailure options, List<PlannedCall> all, RunDevice device, String testThread) {
        this.options = options;
        for (PlannedCall planned : all) {
            CallView view = planned.view();
            byId.put(view.id(), view);
            int from = view.from().pid();
            // A guest that calls on the test's thread is the application under test.
            if (device.isTheTest().test(from)
                    || (!device.wasStarted().test(from) && view.from().thread().equals(testThread))) {
                testPids.add(from);
            }
            if (device.isTheTest().test(planned.target().pid())) {
                testPids.add(planned.target().pid());
            }
            Call call = new Call(calls.size() + 1, planned.key(), view, isDevice(planned.target()), planned.wasHit());
            boolean wanted = !call.toTheDevice || options.deviceServices() || isNamed(call);
            if (call.hit || (wanted && !isDevice(planned.caller()))) {
                calls.add(call);
            }
        }
    }

    private static boolean isDevice(Identity process) {
        return process.privileged() || process.label().equals(Identity.SYSTEM_SERVER);
    }

    private boolean isNamed(Call call) {
        return call.names().anyMatch(List.of(options.services())::contains);
    }

    boolean wasHit(CallKey key) {
        return calls.stream().anyMatch(call -> call.hit && call.key.equals(key));
    }

    /** @throws AssertionError if the options name a service that had no call */
    void requireNamedServices() {
        Set<String> called = new TreeSet<>();
        calls.forEach(call -> call.names().forEach(called::add));
        for (String service : options.services()) {
            if (!called.contains(service)) {
                throw new AssertionError(Wording.plain("@EveryFailure names the service '" + service
                        + "', which the test did not call. It called " + called + "."));
            }
        }
    }

    /** Those at the calls after the last one that was hit. */
    List<CallFault> possibleFaults() {
        int lastHit =
                calls.stream().filter(Call::hit).mapToInt(Call::number).max().orElse(0);
        List<Kind> kinds = List.of(options.kinds().length == 0 ? Kind.values() : options.kinds());
        return calls.stream()
                .skip(lastHit)
                .filter(call -> options.services().length == 0 || isNamed(call))
                .flatMap(call -> Stream.of(Kind.values())
                        .filter(kind -> kinds.contains(kind) && isPossible(kind, call))
                        .map(kind -> new CallFault(call.number, call.key, call.method(), kind)))
                .toList();
    }

    private boolean isPossible(Kind kind, Call call) {
        boolean twoWay = !call.view.oneWay();
        boolean read = call.view.deliveredAt() != null;
        boolean replied = call.view.replyBytes() != null;
        boolean mortal = !call.toTheDevice && !testPids.contains(call.to().pid());
        return switch (kind) {
            case TARGET_DIES_BEFORE -> mortal && read;
            case TARGET_DIES_AFTER -> mortal && replied;
            case CALLER_DIES -> read && !testPids.contains(call.view.from().pid());
            case TARGET_FROZEN -> twoWay && !call.toTheDevice && !isCallBack(call);
            case CALL_TOO_LARGE -> true;
            case REPLY_TOO_LARGE -> replied;
            case LATE -> !twoWay && read;
        };
    }

    /** Linux does not freeze a process that waits for a reply. */
    private boolean isCallBack(Call call) {
        CallView inner = call.view;
        for (CallView outer = byId.get(inner.parent());
                outer != null && outer.id() < inner.id();
                inner = outer, outer = byId.get(inner.parent())) {
            if (!outer.oneWay() && outer.from().pid() == call.to().pid()) {
                return true;
            }
        }
        return false;
    }

    /** The calls around each fault, and the last ones. */
    String describe() {
        List<Integer> marks = Stream.concat(calls.stream().filter(Call::hit).map(Call::number), Stream.of(calls.size()))
                .toList();
        StringBuilder text = new StringBuilder();
        int last = 0;
        for (Call call : calls) {
            if (marks.stream().anyMatch(mark -> Math.abs(mark - call.number) <= SHOWN_AROUND_A_FAULT)) {
                text.append(call.number > last + 1 ? "  ...\n" : "").append(line(call));
                last = call.number;
            }
        }
        return calls.isEmpty() ? "  none\n" : text.toString();
    }

    private static String line(Call call) {
        String outcome = switch (call.view.outcome()) {
            case QUEUED -> "not read";
            case SERVING -> "still running";
            case REPLIED -> "answered";
            case DONE -> "served";
            case REPLACED -> "replaced";
            case FAILED -> call.view.deliveredAt() == null ? "failed unread" : "failed";
        };
        return "  %d. %s -> %s %s%s: %s%s\n"
                .formatted(
                        call.number,
                        Wording.plain(call.key.caller()),
                        Wording.plain(call.to().process()),
                        CallFault.label(call.key, call.method()),
                        call.view.oneWay() ? " (one-way)" : "",
                        outcome,
                        call.hit ? "  <-- the fault" : "");
    }
}
