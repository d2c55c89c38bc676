package dev.binderemu.driver.internal.insight;

import dev.binderemu.driver.internal.core.OpenFile;
import dev.binderemu.driver.internal.core.port.Clock;
import dev.binderemu.driver.internal.core.record.AuthoredNote;
import dev.binderemu.driver.internal.core.record.CallObserver;
import dev.binderemu.driver.internal.core.record.CallRecord;
import dev.binderemu.driver.internal.core.record.NodeLabel;
import dev.binderemu.driver.internal.core.view.ProcessView;
import dev.binderemu.driver.internal.core.view.RefView;
import dev.binderemu.driver.internal.insight.decode.SignatureLibrary;
import dev.binderemu.driver.internal.insight.failure.FailedCall;
import dev.binderemu.driver.internal.insight.failure.NotedCall;
import dev.binderemu.driver.internal.insight.failure.ProcessDeath;
import dev.binderemu.driver.internal.insight.failure.RecentDeaths;
import dev.binderemu.driver.internal.insight.failure.RecentFailures;
import dev.binderemu.driver.internal.insight.failure.RecentNotes;
import dev.binderemu.driver.internal.insight.fault.FaultTable;
import dev.binderemu.driver.internal.insight.history.CallHistory;
import dev.binderemu.driver.internal.insight.history.HistoryEntry;
import dev.binderemu.driver.internal.insight.history.HistoryPage;
import dev.binderemu.driver.internal.insight.stack.ProcessStacks;
import dev.binderemu.driver.internal.insight.stack.StackCollector;
import dev.binderemu.driver.internal.insight.stack.StackSource;
import dev.binderemu.protocol.internal.wire.ProcessEnding;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** All that watches one context. Any thread may use it: it takes the driver's lock itself, and only in short turns. */
public final class DriverMonitor {
    private final String context;
    private final Clock clock;
    private final DriverAccess access;
    private final CallRecorder recorder;
    private final FaultTable faults;
    private final StackCollector stacks;
    private final RecentNotes notes = new RecentNotes();
    private final Supplier<List<OpenFile>> openFiles;
    private final InterfaceNames.Budget names = new InterfaceNames.Budget();

    /**
     * @param openFiles the driver's, which is made with {@link #observer()} and {@link #faults()}
     * @param historySize how many calls to keep, or 0 for none
     */
    public DriverMonitor(
            String context,
            Clock clock,
            DriverAccess access,
            Supplier<List<OpenFile>> openFiles,
            StackSource stacks,
            int historySize) {
        this.context = context;
        this.clock = clock;
        this.access = access;
        this.openFiles = openFiles;
        this.stacks = new StackCollector(access, stacks);
        this.recorder = new CallRecorder(
                new CallHistory(historySize),
                new CallCounters(),
                new RecentFailures(),
                new RecentDeaths(),
                notes,
                new LinkedHashSet<>());
        this.faults = new FaultTable(access, openFiles, recorder.deaths());
    }

    public CallObserver observer() {
        return recorder;
    }

    public FaultTable faults() {
        return faults;
    }

    /**
     * For root alone. It waits a short while for the processes, so the caller must not be a transport's thread.
     *
     * @param busyMicros how long a thread must have been in its call to be asked about
     */
    public ContextSnapshot snapshotWithStacks(long busyMicros) {
        ContextSnapshot before = snapshot();
        List<ProcessStacks> answers = stacks.collect(before, busyMicros);
        // Only a later snapshot can tell which threads were still in the same call when they were looked at.
        return answers.isEmpty() ? before : snapshot(answers);
    }

    public ContextSnapshot snapshot() {
        return snapshot(List.of());
    }

    private ContextSnapshot snapshot(List<ProcessStacks> answers) {
        long takenAt = now();
        List<ProcessView> processes = access.enter(openFiles).stream()
                .map(file -> access.<@Nullable ProcessView>enter(file::view))
                .filter(Objects::nonNull)
                .toList();
        List<Integer> mourned = processes.stream()
                .flatMap(process -> process.refs().stream())
                .filter(RefView::dead)
                .map(RefView::ownerPid)
                .distinct()
                .toList();
        List<ProcessDeath> deaths = access.enter(() -> mourned.stream()
                .map(recorder.deaths()::of)
                .filter(Objects::nonNull)
                .toList());
        return new ContextSnapshot(context, takenAt, processes, deaths, answers);
    }

    /** @param cursor that of the last page, or 0 for all that is kept. One from another driver counts as 0. */
    public HistoryPage history(long cursor, boolean withPayloads) {
        CallHistory history = recorder.history();
        HistoryPage empty = access.enter(() -> new HistoryPage(
                context,
                now(),
                history.revision(),
                history.capacity(),
                recorder.meters().calls(),
                List.of()));
        if (cursor == empty.cursor()) {
            return empty;
        }
        List<HistoryEntry> entries =
                history.since(cursor > empty.cursor() ? 0 : cursor, access, withPayloads, recorder.deaths());
        return new HistoryPage(context, now(), empty.cursor(), empty.capacity(), empty.total(), entries);
    }

    public Optional<HistoryEntry> call(int id, boolean withPayloads) {
        return recorder.history().withId(id, access, withPayloads, recorder.deaths());
    }

    /** See {@link SignatureLibrary#supply}. */
    public void supplySignatures(String text) {
        recorder.history().signatures().supply(text);
    }

    /** Those of the object behind a process's handle, or an empty string. */
    public String signatures(int pid, int handle, String descriptor) {
        String own = access.enter(() -> openFiles.get().stream()
                .filter(file -> file.pid() == pid)
                .map(file -> file.labelOfHandle(handle))
                .filter(Objects::nonNull)
                .map(NodeLabel::signatures)
                .findFirst()
                .orElse(""));
        return recorder.history().signatures().textOf(descriptor, own);
    }

    /** The latest failures, oldest first. */
    public List<FailedCall> failures() {
        return access.enter(() -> recorder.failures().list(recorder.deaths())).stream()
                .map(Supplier::get)
                .toList();
    }

    /** The names that services have had, oldest first, also those that are gone. */
    public List<String> publishedNames() {
        return access.enter(() -> List.copyOf(recorder.services()));
    }

    /** The latest failures above the driver, oldest first. */
    public List<NotedCall> notes() {
        return access.enter(notes::list);
    }

    public CallCounters.Reading meters() {
        return access.enter(recorder.meters()::read);
    }

    /** A process has opened the device. This and the next three are called under the lock. */
    public InterfaceNames opened(int pid) {
        recorder.deaths().opened(pid);
        return new InterfaceNames(names);
    }

    /** Comes before the driver deals with the death, so that the calls which that fails can tell of it. */
    public void dying(int pid, RecentDeaths.Sign sign) {
        recorder.deaths().seen(pid, sign, now());
        faults.dying(pid);
    }

    public void told(int pid, ProcessEnding ending, int status) {
        recorder.deaths().told(pid, ending, status);
    }

    public void noted(@Nullable CallRecord call, AuthoredNote note) {
        recorder.noted(call, note, now());
    }

    /** Whether a caller is shown the frames of a service that has another uid. Root always is. */
    public void shareStacks(boolean withEveryone) {
        notes.shareStacks(withEveryone);
    }

    /** In microseconds. */
    public long now() {
        return clock.nanos() / 1000;
    }

    /** How much of the heap the history has taken for payloads. */
    public long historyPayloadBytes() {
        return access.enter(recorder.history()::payloadBytes);
    }
}
