package dev.binderemu.system.chaos;

import static org.assertj.core.api.Assertions.assertThat;

import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.Endpoint;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.system.chaos.actor.Actor;
import dev.binderemu.system.chaos.actor.ResourceCounts;
import dev.binderemu.system.chaos.journal.Event;
import dev.binderemu.system.chaos.journal.Journal;
import dev.binderemu.system.device.Jvm;
import dev.binderemu.system.device.Signals;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The JVMs that play the {@link Role}s at present, and the journals of all that ever did. */
final class ChaosProcesses implements AutoCloseable {
    private static final int FIRST_UID = 10_100;
    /** The most that each client starts. */
    private static final int CALLS_PER_SECOND = 2000;

    private record Player(int number, ProcessHandle handle, Jvm jvm) {}

    private final Plan plan;
    private final DeviceHome home;
    private final Map<Role, Player> players = new EnumMap<>(Role.class);
    private final Map<String, FrameProxy> proxies = new HashMap<>();
    private final List<Journal> journals = new ArrayList<>();
    private final List<Jvm> services = new ArrayList<>();

    ChaosProcesses(Plan plan, Path folder) {
        this.plan = plan;
        this.home = new DeviceHome(folder);
        home.ensureSecret();
        newJournal();
    }

    /** The run's own. */
    Journal journal() {
        return journals.get(0);
    }

    List<Journal> journals() {
        return journals;
    }

    long calls() {
        return journals.stream().mapToLong(Journal::calls).sum();
    }

    /** Every driver, service manager and zygote so far. */
    List<Jvm> services() {
        return services;
    }

    Jvm jvm(Role role) {
        return players.get(role).jvm();
    }

    ProcessHandle handle(Role role) {
        return players.get(role).handle();
    }

    boolean isRunning(Role role) {
        return players.containsKey(role);
    }

    FrameProxy proxy(Role role, String context) {
        return proxies.computeIfAbsent(role + " " + context, absent -> new FrameProxy(() -> driverOf(context)));
    }

    private Endpoint driverOf(String context) {
        return home.find(ServiceRecord.Kind.DRIVER, context).orElseThrow().rsocket();
    }

    /** Starts them all at once, so each has to cope with others that are not there yet. */
    void startMissing() {
        for (Role role : Role.values()) {
            if (!isRunning(role)) {
                players.put(role, role == Role.SERVER_FORKED ? fork() : start(role));
            }
            assertThat(handle(role).isAlive()).as("%s is alive", role).isTrue();
        }
    }

    private Player start(Role role) {
        int number = newJournal();
        List<String> options = new ArrayList<>(List.of("-Dchaos.boot=" + plan.boot()));
        if (role == Role.LASTING_DRIVER) {
            options.addAll(ResourceCounts.EXACT);
        }
        List<String> command = Jvm.command(role.main, options, arguments(role, number));
        Jvm jvm = new Jvm(command, environment(role), home.path().resolve(number + "-" + role + ".log"));
        if (!Role.APPS.contains(role)) {
            services.add(jvm);
        }
        return new Player(number, jvm.handle(), jvm);
    }

    private List<String> arguments(Role role, int number) {
        if (Role.MANAGERS.contains(role)) {
            return List.of(role.context, proxy(role, role.context).endpoint());
        }
        return Role.DRIVERS.contains(role)
                ? List.of(role.context)
                : List.of(role.toString(), "" + number, "" + (plan.seed() + number), "" + CALLS_PER_SECOND);
    }

    private Map<String, String> environment(Role role) {
        Map<String, String> variables = new HashMap<>();
        variables.put("BINDER_HOME", home.path().toString());
        if (Role.APPS.contains(role)) {
            Identity identity = new Identity(home.nextPid(), FIRST_UID + role.ordinal(), Identity.APP);
            variables.put(
                    "BINDER_CREDENTIAL", home.ensureSecret().issue(identity).token());
            variables.put("BINDER_NAME", role.toString());
            for (String context : Actor.CONTEXTS) {
                variables.put(
                        "BINDER_ENDPOINT_" + context.toUpperCase(Locale.ROOT),
                        proxy(role, context).endpoint());
            }
            variables.put("BINDER_TRANSPORT", role.usesTcp() ? "tcp" : "auto");
        }
        return variables;
    }

    /** An app is refused if its first context is not there. */
    private Player fork() {
        int number = newJournal();
        jvm(Role.LASTING_DRIVER).ask("ping");
        String pid = jvm(Role.ZYGOTE).ask("fork " + Role.SERVER_FORKED + " " + number);
        assertThat(pid).containsOnlyDigits();
        return new Player(number, ProcessHandle.of(Long.parseLong(pid)).orElseThrow(), null);
    }

    private int newJournal() {
        journals.add(new Journal(home.path(), journals.size()));
        return journals.size() - 1;
    }

    /** SIGKILL. Returns when the process is gone, and for a zygote when all of its children are. */
    void kill(Role role) {
        Player player = players.remove(role);
        assertThat(player.handle().isAlive()).as("%s is alive", role).isTrue();
        List<ProcessHandle> children =
                role == Role.ZYGOTE ? player.handle().descendants().toList() : List.of();
        journal().write(Event.Kind.KILLED, player.number(), 0);
        end(player);
        children.forEach(Signals::awaitDeath);
        if (role == Role.ZYGOTE) {
            players.remove(Role.SERVER_FORKED);
        }
    }

    private static void end(Player player) {
        if (player.jvm() == null) {
            player.handle().destroyForcibly();
            Signals.awaitDeath(player.handle());
        } else {
            player.jvm().close();
        }
    }

    /** Says of each app that lives that it should have no call left to wait for. */
    void markFinished() {
        Role.APPS.forEach(app -> journals.get(players.get(app).number()).write(Event.Kind.FINISHED, 0, 0));
    }

    @Override
    public void close() {
        players.values().forEach(ChaosProcesses::end);
        proxies.values().forEach(FrameProxy::close);
    }
}
