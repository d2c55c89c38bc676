package dev.binderemu.driver.internal.insight;

import dev.binderemu.driver.internal.core.Observer;
import dev.binderemu.driver.internal.core.OpenFile;
import dev.binderemu.driver.internal.core.port.Clock;
import dev.binderemu.driver.internal.core.view.ProcessView;
import dev.binderemu.driver.internal.core.view.RefView;
import dev.binderemu.driver.internal.insight.failure.Death;
import dev.binderemu.driver.internal.insight.failure.Deaths;
import dev.binderemu.driver.internal.insight.failure.FailedCall;
import dev.binderemu.driver.internal.insight.failure.Failures;
import dev.binderemu.driver.internal.insight.fault.Faults;
import dev.binderemu.driver.internal.insight.history.Entry;
import dev.binderemu.driver.internal.insight.history.History;
import dev.binderemu.driver.internal.insight.history.Page;
import dev.binderemu.protocol.internal.wire.Ending;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** All that watches one context. Any thread may use it: it takes the driver's lock itself, and only in short turns. */
public final class Insight {
    private final String context;
    private final Clock clock;
    private final Gate gate;
    private final Recorder recorder;
    private final Faults faults;
    private final Supplier<List<OpenFile>> openFiles;
    private final Vocabulary.Budget names = new Vocabulary.Budget();

    /**
     * @param openFiles the driver's, which is made with {@link #observer()} and {@link #faults()}
     * @param historySize how many calls to keep, or 0 for none
     */
    public Insight(String context, Clock clock, Gate gate, Supplier<List<OpenFile>> openFiles, int historySize) {
        this.context = context;
        this.clock = clock;
        this.gate = gate;
        this.openFiles = openFiles;
        this.recorder = new Recorder(new History(historySize), new Meters(), new Failures(), new Deaths());
        this.faults = new Faults(gate, openFiles, recorder.deaths());
    }

    public Observer observer() {
        return recorder;
    }

    public Faults faults() {
        return faults;
    }

    public Snapshot snapshot() {
        long takenAt = now();
        List<ProcessView> processes = gate.enter(openFiles).stream()
                .map(file -> gate.<@Nullable ProcessView>enter(file::view))
                .filter(Objects::nonNull)
                .toList();
        List<Integer> mourned = processes.stream()
                .flatMap(process -> process.refs().stream())
                .filter(RefView::dead)
                .map(RefView::ownerPid)
                .distinct()
                .toList();
        List<Death> deaths = gate.enter(() -> mourned.stream()
                .map(recorder.deaths()::of)
                .filter(Objects::nonNull)
                .toList());
        return new Snapshot(context, takenAt, processes, deaths);
    }

    /** @param cursor that of the last page, or 0 for all that is kept. One from another driver counts as 0. */
    public Page history(long cursor, boolean withPayloads) {
        History history = recorder.history();
        Page empty = gate.enter(() -> new Page(
                context,
                now(),
                history.revision(),
                history.capacity(),
                recorder.meters().calls(),
                List.of()));
        if (cursor == empty.cursor()) {
            return empty;
        }
        List<Entry> entries =
                history.since(cursor > empty.cursor() ? 0 : cursor, gate, withPayloads, recorder.deaths());
        return new Page(context, now(), empty.cursor(), empty.capacity(), empty.total(), entries);
    }

    public Optional<Entry> call(int id, boolean withPayloads) {
        return recorder.history().withId(id, gate, withPayloads, recorder.deaths());
    }

    /** The latest failures, oldest first. */
    public List<FailedCall> failures() {
        return gate.enter(() -> recorder.failures().list(recorder.deaths())).stream()
                .map(Supplier::get)
                .toList();
    }

    public Meters.Reading meters() {
        return gate.enter(recorder.meters()::read);
    }

    /** A process has opened the device. This and the next two are called under the lock. */
    public Vocabulary opened(int pid) {
        recorder.deaths().opened(pid);
        return new Vocabulary(names);
    }

    /** Comes before the driver deals with the death, so that the calls which that fails can tell of it. */
    public void dying(int pid, Deaths.Sign sign) {
        recorder.deaths().seen(pid, sign, now());
    }

    public void told(int pid, Ending ending, int status) {
        recorder.deaths().told(pid, ending, status);
    }

    /** In microseconds. */
    public long now() {
        return clock.nanos() / 1000;
    }
}
