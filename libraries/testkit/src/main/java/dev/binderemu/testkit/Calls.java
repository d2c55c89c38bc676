package dev.binderemu.testkit;

import dev.binderemu.activity.internal.ActivityManagerServer;
import dev.binderemu.driver.internal.insight.text.Wording;
import dev.binderemu.framework.internal.IActivityManager;
import dev.binderemu.testkit.internal.CallLog;
import dev.binderemu.testkit.internal.Wait;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The calls on a device that meet some conditions. It is immutable, and looks anew each time that it is asked. Calls to
 * the service manager count only after {@code service("manager")}, and those to and from the activity manager are left out too.
 *
 * <pre>{@code
 * device.calls().service("storage").method("put").assertCount(2);
 * }</pre>
 */
public final class Calls {
    private static final String MANAGER = "manager";
    private static final int MAX_SHOWN = 20;

    private final CallLog log;
    private final Predicate<RecordedCall> wanted;
    private final String conditions;
    private final boolean withManager;

    Calls(CallLog log) {
        this(log, call -> true, "", false);
    }

    private Calls(CallLog log, Predicate<RecordedCall> wanted, String conditions, boolean withManager) {
        this.log = log;
        this.wanted = wanted;
        this.conditions = conditions;
        this.withManager = withManager;
    }

    /** Leaves out the calls that have been made so far. */
    public Calls fromNowOn() {
        return new Calls(log.fromNowOn(), wanted, conditions, withManager);
    }

    public Calls service(String name) {
        return new Calls(
                log,
                wanted.and(call -> call.services().contains(name)),
                conditions + " to '" + name + "'",
                name.equals(MANAGER) || name.equals(IActivityManager.NAME));
    }

    public Calls from(DeviceProcess caller) {
        return where("from " + caller, call -> call.fromPid() == caller.pid());
    }

    public Calls to(DeviceProcess target) {
        return where("to " + target, call -> call.toPid() == target.pid());
    }

    /** By the name that the target's {@code getTransactionName} gives. */
    public Calls method(String name) {
        return where("of " + name, call -> name.equals(call.method()));
    }

    public Calls code(int transactionCode) {
        return where("with code " + transactionCode, call -> call.code() == transactionCode);
    }

    /** Those that the driver failed. */
    public Calls failed() {
        return where("that failed", call -> call.failure() != null);
    }

    private Calls where(String condition, Predicate<RecordedCall> test) {
        return new Calls(log, wanted.and(test), conditions + " " + condition, withManager);
    }

    /**
     * In the order in which they were made.
     *
     * @throws IllegalStateException if there were more calls than the device keeps, so that some would be missing
     */
    public List<RecordedCall> list() {
        return candidates().stream().filter(wanted).toList();
    }

    private List<RecordedCall> candidates() {
        return log.read().stream()
                .map(logged -> RecordedCall.of(logged.context(), logged.entry()))
                .filter(call -> withManager || !isOfTheDevice(call))
                .toList();
    }

    private static boolean isOfTheDevice(RecordedCall call) {
        return call.services().contains(MANAGER)
                || call.toPid() == ActivityManagerServer.PID
                || call.fromPid() == ActivityManagerServer.PID;
    }

    /** @throws AssertionError that lists the calls that were made */
    public void assertCount(int expected) {
        List<RecordedCall> made = candidates();
        if (made.stream().filter(wanted).count() != expected) {
            throw new AssertionError(complaint(expected, made));
        }
    }

    /**
     * Waits until at least this many have ended, which for a one-way call means that it has been served.
     *
     * @throws AssertionError if they have not within a minute
     */
    public List<RecordedCall> await(int expected) {
        return Wait.forValue(
                () -> {
                    List<RecordedCall> ended =
                            list().stream().filter(RecordedCall::ended).toList();
                    return ended.size() >= expected ? ended : null;
                },
                () -> complaint(expected, candidates()));
    }

    private String complaint(int expected, List<RecordedCall> made) {
        String latest = made.stream()
                .skip(Math.max(0, made.size() - MAX_SHOWN))
                .map(call -> "\n    " + call)
                .collect(Collectors.joining());
        return "Expected " + Wording.count(expected, "call") + conditions + ", but found "
                + made.stream().filter(wanted).count() + ". "
                + (made.isEmpty() ? "No call was made." : "The latest calls were:" + latest);
    }
}
