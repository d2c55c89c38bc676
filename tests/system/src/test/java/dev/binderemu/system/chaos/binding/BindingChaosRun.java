package dev.binderemu.system.chaos.binding;

import static dev.binderemu.system.chaos.binding.JournalingService.PLAIN;
import static dev.binderemu.system.chaos.binding.JournalingService.REBINDING;
import static org.assertj.core.api.Assertions.assertThat;

import android.content.Intent;
import dev.binderemu.testkit.AppSpec;
import dev.binderemu.testkit.BinderDevice;
import dev.binderemu.testkit.DeviceProcess;
import dev.binderemu.testkit.InstalledApp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;

/** Apps bind, unbind and die while their services' processes are killed. The seed fixes what each of them does. */
final class BindingChaosRun {
    private static final String PACKAGE = JournalingService.class.getPackageName();
    private static final String MANIFEST = """
            <manifest xmlns:android="http://schemas.android.com/apk/res/android">
              <application>
                <service android:name=".JournalingService" android:process=":shared" android:exported="true"/>
                <service android:name=".JournalingService$Neighbour" android:process=":shared" android:exported="true"/>
                <service android:name=".JournalingService$Apart" android:process=":apart" android:exported="true"/>
                <service android:name=".JournalingService$Sandboxed" android:process=":sandbox" android:exported="true"
                    android:isolatedProcess="true"/>
              </application>
            </manifest>
            """;
    private static final List<Hosted> SERVICES = List.of(
            new Hosted(JournalingService.class, ":shared"),
            new Hosted(JournalingService.Neighbour.class, ":shared"),
            new Hosted(JournalingService.Apart.class, ":apart"),
            new Hosted(JournalingService.Sandboxed.class, ":sandbox"));
    private static final int CLIENTS = 3;
    private static final int STEPS_PER_ROUND = 30;
    private static final int KILLS_PER_ROUND = 3;

    private final BinderDevice device;
    private final Path journals;
    private final InstalledApp server;
    private final List<BindingClient> clients;
    private final BindingClient killer;
    private final Set<Integer> killed = ConcurrentHashMap.newKeySet();

    private record Hosted(Class<?> service, String process) {
        Intent intent(Random random) {
            return new Intent(random.nextBoolean() ? PLAIN : REBINDING).setClassName(PACKAGE, service.getName());
        }
    }

    BindingChaosRun(BinderDevice device, Path journals, boolean forked) {
        this.device = device;
        this.journals = journals;
        // Restarts and the end of idle processes then race with the clients too.
        device.appDelays().restart(Duration.ofMillis(1)).idleProcess(Duration.ofMillis(5));
        AppSpec spec = device.newAppFromText(MANIFEST).packageName(PACKAGE);
        if (forked) {
            spec.jvmOption("-D" + JournalingService.FOLDER_PROPERTY + "=" + journals);
        }
        server = spec.install();
        clients = IntStream.range(0, CLIENTS)
                .mapToObj(number -> install("client" + number))
                .toList();
        killer = install("killer");
    }

    private BindingClient install(String name) {
        return new BindingClient(device.newAppFromText("<manifest><application/></manifest>")
                .packageName("chaos." + name)
                .install());
    }

    void play(long seed, int rounds) throws IOException {
        List<String> before = processesInDriver();
        Random seeds = new Random(seed);
        for (int round = 0; round < rounds; round++) {
            playRound(seeds);
            eventually(this::assertEveryoneReachesTheLivingInstance);
        }
        clients.forEach(client -> List.copyOf(client.bound).forEach(client::unbind));
        everyone().forEach(BindingClient::die);
        eventually(() -> assertThat(processesInDriver()).isEqualTo(before));

        List<WatchedConnection> connections =
                everyone().flatMap(client -> client.all.stream()).toList();
        connections.forEach(WatchedConnection::assertOrder);
        int instances = auditJournals();
        assertThat(device.why()).doesNotContain("ANR", "crashed", "leaked", "was killed, because");
        System.out.printf(
                "Seed %d: %d binds, %d service instances, %d killed hosts%n",
                seed, connections.size(), instances, killed.size());
    }

    private Stream<BindingClient> everyone() {
        return Stream.concat(clients.stream(), Stream.of(killer));
    }

    private void playRound(Random seeds) {
        List<CompletableFuture<?>> running = new ArrayList<>();
        for (BindingClient client : clients) {
            Random random = new Random(seeds.nextLong());
            running.add(CompletableFuture.runAsync(() -> churn(client, random), work -> new Thread(work).start()));
        }
        for (int kill = 0; kill < KILLS_PER_ROUND; kill++) {
            killHost(seeds);
        }
        running.forEach(CompletableFuture::join);
    }

    /** A client holds few connections, so that services often lose their last one. */
    private void churn(BindingClient client, Random random) {
        for (int step = 0; step < STEPS_PER_ROUND; step++) {
            if (random.nextInt(STEPS_PER_ROUND * 2) == 0) {
                client.die();
            } else if (random.nextInt(5) < client.bound.size()) {
                client.unbind(pick(client.bound, random));
            } else {
                client.bind(pick(SERVICES, random).intent(random), random.nextInt(4) > 0);
            }
        }
    }

    /** The killer's own connection ensures that there is a process. Its unbind then races with the restart. */
    private void killHost(Random random) {
        Hosted target = pick(SERVICES, random);
        WatchedConnection connection = killer.bind(target.intent(random), true);
        if (random.nextInt(4) > 0) {
            eventually(
                    () -> assertThat(connection.instance()).as("%s", connection).isNotNull());
        }
        DeviceProcess host = server.awaitProcess(target.process());
        killed.add(host.pid());
        host.kill();
        killer.unbind(connection);
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private void assertEveryoneReachesTheLivingInstance() {
        clients.stream()
                .flatMap(client -> client.bound.stream())
                .filter(connection -> !connection.hasDied())
                .collect(Collectors.groupingBy(connection -> connection.intent.getComponent()))
                .values()
                .forEach(BindingChaosRun::assertOneInstance);
    }

    private static void assertOneInstance(List<WatchedConnection> connections) {
        List<String> instances =
                connections.stream().map(WatchedConnection::instance).distinct().toList();
        assertThat(instances).as("the instances behind %s", connections).hasSize(1);
        assertThat(instances.get(0) != null)
                .as("whether a service runs for %s", connections)
                .isEqualTo(connections.stream().anyMatch(connection -> connection.autoCreate));
    }

    private List<String> processesInDriver() {
        return device.debugfs("state")
                .lines()
                .filter(line -> line.startsWith("proc "))
                .sorted()
                .toList();
    }

    private int auditJournals() throws IOException {
        try (Stream<Path> files = Files.list(journals)) {
            List<Path> instances = files.toList();
            assertThat(instances).isNotEmpty();
            for (Path instance : instances) {
                audit(instance.getFileName().toString(), Files.readAllLines(instance));
            }
            return instances.size();
        }
    }

    /** An instance gets every callback that is due, unless the run killed its process first. */
    private void audit(String instance, List<String> callbacks) {
        boolean cutShort = killed.contains(Integer.valueOf(instance.substring(0, instance.indexOf('_'))))
                && !callbacks.contains("destroy");
        for (String action : List.of(PLAIN, REBINDING)) {
            String seen = callbacks.stream()
                    .filter(callback -> !callback.contains(" ") || callback.endsWith(" " + action))
                    .map(callback -> callback.replace(" " + action, "") + " ")
                    .collect(Collectors.joining());
            String again = action.equals(REBINDING) ? "(rebind unbind )*" : "";
            Matcher whole = Pattern.compile("create (bind unbind " + again + ")?destroy ")
                    .matcher(seen);
            assertThat(whole.matches() || (cutShort && whole.hitEnd()))
                    .as("the callbacks of %s are in order and complete: %s", instance, callbacks)
                    .isTrue();
        }
    }

    private void eventually(ThrowingRunnable assertion) {
        Awaitility.await()
                .atMost(Duration.ofMinutes(1))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(2))
                .pollInSameThread()
                .untilAsserted(assertion);
    }
}
