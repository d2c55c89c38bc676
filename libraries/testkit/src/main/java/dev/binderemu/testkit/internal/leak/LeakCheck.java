package dev.binderemu.testkit.internal.leak;

import dev.binderemu.testkit.internal.LocalBackend;
import dev.binderemu.testkit.internal.RootActions;
import dev.binderemu.testkit.internal.Wait;
import dev.binderemu.zygote.internal.AppInfo;
import dev.binderemu.zygote.internal.ForkedApp;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds what the processes of a device hold and should not.
 *
 * <p>Releases travel on other threads, and a proxy is released only once it is collected. So a suspect counts only if
 * it is there in every one of many looks, and its holder is at rest in the last. A clean device takes one look.
 */
public final class LeakCheck {
    private static final int LOOKS = 40;
    private static final int LOOKS_PER_COLLECTION = 8;
    private static final int MAX_COLLECTION_REQUESTS = 100;
    private static final int PAUSE_MILLIS = 50;

    private final LocalBackend backend;
    private final RootActions root;

    /** The driver forgets whose a dead object was. */
    private final Map<LeakCandidate.Id, String> formerOwners = new ConcurrentHashMap<>();

    public LeakCheck(LocalBackend backend, RootActions root) {
        this.backend = backend;
        this.root = root;
        root.beforeEachKill(pid -> look("proc/" + pid).forEach(snapshot -> formerOwners.putAll(snapshot.owners())));
    }

    public void assertNone() {
        check(Set.of(), snapshot -> Stream.empty());
    }

    /** The check for what is gained from now on. */
    public Runnable fromNowOn() {
        Set<LeakCandidate.Id> before = look("state").flatMap(LeakSnapshot::ids).collect(Collectors.toSet());
        return () -> check(before, LeakSnapshot::referencesToTheUnpublished);
    }

    /** Buffers come first, since a collection would free a forgotten reply and so hide it. */
    private void check(Set<LeakCandidate.Id> excused, Function<LeakSnapshot, Stream<LeakCandidate>> furtherReferences) {
        List<LeakCandidate> leaks = new ArrayList<>(lasting(excused, LeakSnapshot::buffers, look -> {}));
        Set<Integer> publishers = new HashSet<>();
        backend.runningContexts().forEach(context -> publishers.addAll(root.publishers(context)));
        leaks.addAll(lasting(
                excused,
                snapshot -> Stream.concat(
                        snapshot.referencesToTheDead(publishers, formerOwners), furtherReferences.apply(snapshot)),
                this::collectGarbage));
        if (!leaks.isEmpty()) {
            throw new AssertionError("The device has leaks:\n" + describe(leaks));
        }
    }

    private List<LeakCandidate> lasting(
            Set<LeakCandidate.Id> excused,
            Function<LeakSnapshot, Stream<LeakCandidate>> suspects,
            IntConsumer afterLook) {
        List<LeakCandidate> left = look("state")
                .flatMap(suspects)
                .filter(candidate -> !excused.contains(candidate.id()))
                .toList();
        for (int look = 0; look < LOOKS && !left.isEmpty(); look++) {
            afterLook.accept(look);
            Wait.pause(PAUSE_MILLIS, () -> "The check for leaks did not end");
            Set<LeakCandidate.Id> ids = left.stream().map(LeakCandidate::id).collect(Collectors.toSet());
            left = look("state")
                    .flatMap(suspects)
                    .filter(candidate -> ids.contains(candidate.id()))
                    .toList();
        }
        return left.stream().filter(LeakCandidate::settled).toList();
    }

    private Stream<LeakSnapshot> look(String debugfsFile) {
        Set<Integer> frozen = new HashSet<>(root.frozen());
        backend.apps().stream()
                .filter(app -> app.info().state() == AppInfo.State.FROZEN)
                .forEach(app -> frozen.add(app.pid()));
        return backend.runningContexts().stream()
                .map(name -> new LeakSnapshot(backend.context(name), debugfsFile, frozen));
    }

    private void collectGarbage(int look) {
        if (look % LOOKS_PER_COLLECTION == 0) {
            backend.apps().stream().filter(ForkedApp::isAlive).forEach(ForkedApp::collectGarbage);
            WeakReference<Object> canary = new WeakReference<>(new Object());
            // A JVM may drop a request that comes while another thread holds an array for native code.
            for (int request = 0; canary.get() != null; request++) {
                if (request == MAX_COLLECTION_REQUESTS) {
                    throw new IllegalStateException("The check for leaks needs System.gc(), which this JVM ignores.");
                }
                System.gc();
            }
        }
    }

    private static String describe(List<LeakCandidate> leaks) {
        return leaks.stream()
                .collect(Collectors.groupingBy(LeakCandidate::kind, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(alike -> "  " + alike.get(0).describe(alike.size()))
                .collect(Collectors.joining("\n"));
    }
}
