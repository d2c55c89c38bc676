package dev.binderemu.testkit.internal;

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
 * @param since that moment in each context that was running then
 */
public record CallLog(DeviceBackend device, Map<ContextInsight, ContextInsight.Moment> since) {
    /** How many calls a test device keeps for each context. */
    public static final int CAPACITY = 16_384;

    private static final ContextInsight.Moment START = new ContextInsight.Moment(0, 0);

    public record Logged(String context, HistoryEntry entry) {}

    public CallLog(DeviceBackend device) {
        this(device, Map.of());
    }

    public CallLog fromNowOn() {
        return new CallLog(
                device,
                device.runningInsights().stream().collect(Collectors.toMap(context -> context, ContextInsight::now)));
    }

    public List<Logged> read() {
        return device.runningInsights().stream()
                .flatMap(this::read)
                .sorted(Comparator.comparingLong(logged -> logged.entry.call().sentAt()))
                .toList();
    }

    private Stream<Logged> read(ContextInsight context) {
        HistoryPage page = context.history();
        ContextInsight.Moment start = since.getOrDefault(context, START);
        long made = page.total() - start.calls();
        if (made > page.capacity()) {
            throw new IllegalStateException("There were " + made + " calls on " + page.context()
                    + ", and the device keeps " + page.capacity() + ". Look at fewer with fromNowOn().");
        }
        return page.entries().stream()
                .filter(entry -> entry.call().sentAt() >= start.micros())
                .map(entry -> new Logged(page.context(), entry));
    }
}
