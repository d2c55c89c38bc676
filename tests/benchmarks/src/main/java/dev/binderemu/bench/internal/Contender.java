package dev.binderemu.bench.internal;

import dev.binderemu.bench.internal.echo.EchoClient;
import dev.binderemu.bench.internal.echo.EchoServer;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An echo's client and server, running, with whatever lies between them.
 *
 * @param address where the server is
 */
record Contender(String name, String address, Child client, List<Child> others) {
    static final String BINDER = "Binder";
    static final String BINDER_TCP = "Binder over TCP";
    static final String GRPC = "gRPC";
    static final String RMI = "RMI";
    static final String DBUS = "D-Bus";
    static final String RELAY = "raw relay";

    static Contender direct(Lab lab, String name, String stack) throws IOException {
        return start(lab, lab.newFolder(), name, stack, "");
    }

    static Contender binder(Lab lab, String name, String stack, Device device) throws IOException {
        return start(lab, device.home(), name, stack, "", device.jvm());
    }

    static Contender relay(Lab lab) throws IOException {
        Path home = lab.newFolder();
        Child end = lab.java(home, EchoServer.class, "socket", "");
        return start(lab, home, RELAY, "socket", end.readLine(), end);
    }

    /** Nothing, where no {@code dbus-daemon} is installed. */
    static Optional<Contender> dbus(Lab lab) throws IOException {
        if (Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .noneMatch(folder -> Files.isExecutable(Path.of(folder, "dbus-daemon")))) {
            return Optional.empty();
        }
        Path home = lab.newFolder();
        Path config = Files.writeString(home.resolve("bus.conf"), """
                <busconfig>
                  <type>session</type>
                  <listen>unix:path=%s</listen>
                  <policy context="default"><allow own="*"/><allow send_destination="*"/><allow receive_sender="*"/></policy>
                </busconfig>
                """.formatted(home.resolve("bus")));
        ProcessBuilder command =
                new ProcessBuilder("dbus-daemon", "--config-file=" + config, "--nofork", "--print-address");
        Child daemon = lab.start("dbus-daemon", command, home);
        return Optional.of(start(lab, home, DBUS, "dbus", daemon.readLine(), daemon));
    }

    private static Contender start(Lab lab, Path home, String name, String stack, String via, Child... more)
            throws IOException {
        Child server = lab.java(home, EchoServer.class, stack, via);
        String address = server.readLine();
        List<Child> others = Stream.concat(Stream.of(server), Stream.of(more)).toList();
        return new Contender(name, address, lab.java(home, EchoClient.class, stack, address), others);
    }

    Figures round(Load load, long millis) throws IOException {
        long cpuBefore = cpuNanos();
        double[] answer = Arrays.stream(client.ask(load.request(millis)).split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        double calls = answer[0];
        return new Figures(
                answer[2] / 1e3, answer[3] / 1e3, calls / answer[1] * 1e9, (cpuNanos() - cpuBefore) / calls / 1e3);
    }

    private long cpuNanos() {
        return Stream.concat(Stream.of(client), others.stream())
                .mapToLong(child -> Child.cpuNanos(child.handle()))
                .sum();
    }
}
