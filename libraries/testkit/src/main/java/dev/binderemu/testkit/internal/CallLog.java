package dev.binderemu.testkit.internal;

import dev.binderemu.driver.internal.insight.DriverMonitor;
import dev.binderemu.driver.internal.insight.history.HistoryEntry;
import dev.binderemu.driver.internal.insight.history.HistoryPage;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The calls of all of a device's contexts since some moment.
 *
 * @param callsBefore how many each context had had by then
 */
public record CallLog(LocalBackend device, long sinceMicros, Map<DriverMonitor, Long> callsBefore) {
    /** How many calls a test device keeps for each context. */
    static final int CAPACITY = 16_384;

    public record Logged(String context, HistoryEntry entry) {}

    public CallLog(LocalBackend device) {
        this(device, 0, Map.of());
    }

    public CallLog fromNowOn() {
        List<DriverMonitor> contexts = device.insights();
        return new CallLog(
                device,
                contexts.get(0).now(),
                contexts.stream()
                        .collect(Collectors.toMap(
                                context -> context,
                                context -> context.meters().twoWayCalls()
                                        + context.meters().oneWayCalls())));
    }

    public List<Logged> read() {
        return device.insights().stream()
                .flatMap(this::read)
                .sorted(Comparator.comparingLong(logged -> logged.entry.call().sentAt()))
                .toList();
    }

    private Stream<Logged> read(DriverMonitor context) {
        HistoryPage page = context.history(0, false);
        long made = page.total() - callsBefore.getOrDefault(context, 0L);
        if (made > page.capacity()) {
            throw new IllegalStateException("There were " + made + " calls on " + page.context()
                    + ", and the device keeps " + page.capacity() + ". Look at fewer with fromNowOn().");
        }
        return page.entries().stream()
                .filter(entry -> entry.call().sentAt() >= sinceMicros)
                .map(entry -> new Logged(page.context(), entry));
    }
}
