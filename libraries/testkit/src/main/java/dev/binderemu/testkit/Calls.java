package dev.binderemu.testkit;

import dev.binderemu.driver.internal.insight.text.Wording;
import dev.binderemu.framework.internal.IActivityManager;
import dev.binderemu.testkit.internal.CallLog;
import dev.binderemu.testkit.internal.MentionedServices;
import dev.binderemu.testkit.internal.MentionedServices.Mention;
import dev.binderemu.testkit.internal.Wait;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
    private final MentionedServices mentions;
    private final Predicate<RecordedCall> wanted;
    private final String conditions;
    private final List<String> services;

    Calls(CallLog log, MentionedServices mentions) {
        this(log, mentions, call -> true, "", List.of());
    }

    private Calls(
            CallLog log,
            MentionedServices mentions,
            Predicate<RecordedCall> wanted,
            String conditions,
            List<String> services) {
        this.mentions = mentions;
        this.log = log;
        this.wanted = wanted;
        this.conditions = conditions;
        this.services = services;
    }

    /** Leaves out the calls that have been made so far. */
    public Calls fromNowOn() {
        return new Calls(log.fromNowOn(), mentions, wanted, conditions, services);
    }

    /**
     * By its name in the service manager, or by its class's name if it is an app's bound service. A name that is never
     * published fails the test.
     */
    public Calls service(String name) {
        return new Calls(
                log,
                mentions,
                wanted.and(call -> call.services().contains(name)),
                conditions + " to '" + name + "'",
                Stream.concat(services.stream(), Stream.of(name)).toList());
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

    /** Those that went wrong in one of their processes, as when the service threw or read too little. */
    public Calls failedAboveDriver() {
        return where("that failed above the driver", call -> call.failureAboveDriver() != null);
    }

    private Calls where(String condition, Predicate<RecordedCall> test) {
        return new Calls(log, mentions, wanted.and(test), conditions + " " + condition, services);
    }

    /**
     * In the order in which they were made.
     *
     * @throws IllegalStateException if there were more calls than the device keeps, so that some would be missing
     */
    public List<RecordedCall> list() {
        mentioned().forEach(mentions::add);
        return candidates().stream().filter(wanted).toList();
    }

    private Stream<Mention> mentioned() {
        return services.stream().map(name -> new Mention("calls()", name, null));
    }

    private String unknownServices() {
        return mentioned()
                .flatMap(mention -> mentions.problem(mention).stream())
                .map(problem -> problem + "\n")
                .collect(Collectors.joining());
    }

    private List<RecordedCall> candidates() {
        boolean withManager = services.contains(MANAGER) || services.contains(IActivityManager.NAME);
        return log.read().stream()
                .map(logged -> RecordedCall.of(logged.context(), logged.entry()))
                .filter(call -> withManager || !isOfTheDevice(call))
                .toList();
    }

    private boolean isOfTheDevice(RecordedCall call) {
        int activityManager = log.device().activityManagerPid();
        return call.services().contains(MANAGER)
                || call.toPid() == activityManager
                || call.fromPid() == activityManager;
    }

    /** @throws AssertionError that lists the calls that were made */
    public void assertCount(int expected) {
        List<RecordedCall> made = candidates();
        if (made.stream().filter(wanted).count() != expected) {
            throw new AssertionError(complaint(expected, made));
        }
        if (services.stream().anyMatch(mentions::looksMistyped)) {
            throw new AssertionError(unknownServices().strip());
        }
        mentioned().forEach(mentions::add);
    }

    /**
     * Waits until at least this many have ended, which for a one-way call means that it has been served.
     *
     * @throws AssertionError if they have not within a minute
     */
    public List<RecordedCall> await(int expected) {
        return Wait.forValue(
                () -> {
                    List<RecordedCall> ended = candidates().stream()
                            .filter(wanted.and(RecordedCall::ended))
                            .toList();
                    return ended.size() >= expected ? ended : null;
                },
                () -> complaint(expected, candidates()));
    }

    private String complaint(int expected, List<RecordedCall> made) {
        String latest = made.stream()
                .skip(Math.max(0, made.size() - MAX_SHOWN))
                .map(call -> "\n    " + call)
                .collect(Collectors.joining());
        return unknownServices() + "Expected " + Wording.count(expected, "call") + conditions + ", but found "
                + made.stream().filter(wanted).count() + ". "
                + (made.isEmpty() ? "No call was made." : "The latest calls were:" + latest);
    }
}
