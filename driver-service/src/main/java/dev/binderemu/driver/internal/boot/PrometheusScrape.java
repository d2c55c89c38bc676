package dev.binderemu.driver.internal.boot;

import dev.binderemu.driver.internal.core.view.BufferView;
import dev.binderemu.driver.internal.core.view.ProcessView;
import dev.binderemu.driver.internal.core.view.ThreadView;
import dev.binderemu.driver.internal.insight.CallCounters;
import dev.binderemu.driver.internal.insight.ContextSnapshot;
import dev.binderemu.driver.internal.insight.text.Wording;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.snapshots.ClassicHistogramBuckets;
import io.prometheus.metrics.model.snapshots.CounterSnapshot;
import io.prometheus.metrics.model.snapshots.CounterSnapshot.CounterDataPointSnapshot;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot.GaugeDataPointSnapshot;
import io.prometheus.metrics.model.snapshots.HistogramSnapshot;
import io.prometheus.metrics.model.snapshots.HistogramSnapshot.HistogramDataPointSnapshot;
import io.prometheus.metrics.model.snapshots.Labels;
import io.prometheus.metrics.model.snapshots.MetricSnapshot;
import io.prometheus.metrics.model.snapshots.MetricSnapshots;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One answer to Prometheus. */
record PrometheusScrape(CallCounters.Reading meters, ContextSnapshot state) {
    static final String CONTENT_TYPE = PrometheusTextFormatWriter.CONTENT_TYPE;

    private static final double NANOS_PER_SECOND = 1e9;

    byte[] text() throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        PrometheusTextFormatWriter.create()
                .write(
                        text,
                        MetricSnapshots.of(
                                calls(),
                                failures(),
                                failuresAboveDriver(),
                                latency(),
                                gauge(
                                        "buffer_size_bytes",
                                        "The size of a process's receive buffer.",
                                        ofBuffer(BufferView::size)),
                                gauge(
                                        "buffer_used_bytes",
                                        "How much of it is in use.",
                                        ofBuffer(buffer -> buffer.size() - buffer.free())),
                                gauge(
                                        "buffer_one_way_used_bytes",
                                        "How much of it one-way calls use. They may use half.",
                                        ofBuffer(buffer -> buffer.size() / 2 - buffer.freeOneWay())),
                                gauge(
                                        "pool_max_threads",
                                        "How many threads a process's pool can reach.",
                                        PrometheusScrape::maxThreads),
                                gauge(
                                        "pool_busy_threads",
                                        "How many of them are not idle.",
                                        process -> pool(process)
                                                .filter(thread -> thread.state() != ThreadView.State.IDLE)
                                                .count()),
                                gauge(
                                        "pool_queued_calls",
                                        "Calls that wait for a thread.",
                                        process -> process.queued().stream()
                                                .filter(work -> work.call() != null)
                                                .count()),
                                gauge(
                                        "references",
                                        "The references that a process holds.",
                                        process -> process.refs().size())));
        return text.toByteArray();
    }

    private MetricSnapshot calls() {
        return CounterSnapshot.builder()
                .name("binder_calls")
                .help("Calls made, failed ones included.")
                .dataPoint(count("kind", "two_way", meters.twoWayCalls()))
                .dataPoint(count("kind", "one_way", meters.oneWayCalls()))
                .build();
    }

    private MetricSnapshot failures() {
        CounterSnapshot.Builder counter =
                CounterSnapshot.builder().name("binder_failures").help("Calls that failed.");
        meters.failures()
                .forEach((reason, count) ->
                        counter.dataPoint(count("cause", reason.name().toLowerCase(Locale.ROOT), count)));
        return counter.build();
    }

    private MetricSnapshot failuresAboveDriver() {
        CounterSnapshot.Builder counter = CounterSnapshot.builder()
                .name("binder_failures_above_driver")
                .help("Failures that processes have reported, such as a service's exception.");
        meters.failuresAboveDriver().forEach((kind, count) -> counter.dataPoint(count("cause", kind, count)));
        return counter.build();
    }

    private CounterDataPointSnapshot count(String label, String value, long count) {
        return CounterDataPointSnapshot.builder()
                .labels(context().add(label, value))
                .value(count)
                .build();
    }

    private MetricSnapshot latency() {
        List<Double> bounds = Stream.concat(
                        CallCounters.BUCKET_NANOS.stream().map(nanos -> nanos / NANOS_PER_SECOND),
                        Stream.of(Double.POSITIVE_INFINITY))
                .toList();
        return HistogramSnapshot.builder()
                .name("binder_call_duration_seconds")
                .help("From a two-way call's send to its reply, inside the driver.")
                .dataPoint(HistogramDataPointSnapshot.builder()
                        .labels(context())
                        .classicHistogramBuckets(ClassicHistogramBuckets.of(bounds, meters.latencies()))
                        .sum(meters.latencyNanos() / NANOS_PER_SECOND)
                        .build())
                .build();
    }

    /** A pid that has the device open twice is one series. */
    private MetricSnapshot gauge(String name, String help, ToLongFunction<ProcessView> value) {
        GaugeSnapshot.Builder gauge =
                GaugeSnapshot.builder().name("binder_" + name).help(help);
        state.processes().stream()
                .collect(Collectors.groupingBy(
                        process -> context()
                                .add("pid", String.valueOf(process.pid()))
                                .add("process", Wording.plain(process.name())),
                        Collectors.summingLong(value)))
                .forEach((labels, sum) -> gauge.dataPoint(GaugeDataPointSnapshot.builder()
                        .labels(labels)
                        .value(sum)
                        .build()));
        return gauge.build();
    }

    private Labels context() {
        return Labels.of("context", state.context());
    }

    private static ToLongFunction<ProcessView> ofBuffer(ToLongFunction<BufferView> value) {
        return process -> process.buffer() == null ? 0 : value.applyAsLong(process.buffer());
    }

    private static Stream<ThreadView> pool(ProcessView process) {
        return process.threads().stream().filter(ThreadView::inPool);
    }

    /** Those that it has, and those that the driver may still ask for. */
    private static long maxThreads(ProcessView process) {
        return pool(process).count()
                + Math.max(
                        0,
                        Integer.toUnsignedLong(process.pool().maxSpawned())
                                - process.pool().spawned());
    }
}
