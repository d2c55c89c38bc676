package dev.binderemu.bench.internal;

import dev.binderemu.bench.internal.echo.EchoClient;
import dev.binderemu.bench.internal.echo.EchoServer;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An echo's client and server, running, with whatever lies between them.
 *
 * @param address where the server is
 */
record RunningEcho(String name, String address, BenchProcess client, List<BenchProcess> others) {
    static final String BINDER = "Binder";
    static final String BINDER_TCP = "Binder over TCP";
    static final String NATIVE = "Binder from C";
    static final String GRPC = "gRPC";
    static final String RMI = "RMI";
    static final String DBUS = "D-Bus";
    static final String RELAY = "raw relay";

    static RunningEcho direct(Workspace workspace, String name, String stack) throws IOException {
        return start(workspace, workspace.newFolder(), name, stack, "");
    }

    static RunningEcho binder(Workspace workspace, String name, String stack, BenchDevice device) throws IOException {
        return start(workspace, device.home(), name, stack, "", device.jvm());
    }

    /** The same server as {@link #binder}'s, with a C program under {@code binder exec} as its client. */
    static RunningEcho nativeCaller(Workspace workspace, BenchDevice device, Path program) throws IOException {
        BenchProcess server = workspace.java(device.home(), EchoServer.class, "binder", "");
        String address = server.readLine();
        BenchProcess launcher =
                workspace.binder(device.home(), Map.of(), "exec", "--", program.toString(), "echo", address);
        return new RunningEcho(NATIVE, address, launcher, List.of(server, device.jvm()));
    }

    static RunningEcho relay(Workspace workspace) throws IOException {
        Path home = workspace.newFolder();
        BenchProcess end = workspace.java(home, EchoServer.class, "socket", "");
        return start(workspace, home, RELAY, "socket", end.readLine(), end);
    }

    /** Nothing, where no {@code dbus-daemon} is installed. */
    static Optional<RunningEcho> dbus(Workspace workspace) throws IOException {
        if (Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .noneMatch(folder -> Files.isExecutable(Path.of(folder, "dbus-daemon")))) {
            return Optional.empty();
        }
        Path home = workspace.newFolder();
        Path config = Files.writeString(home.resolve("bus.conf"), """
                <busconfig>
                  <type>session</type>
                  <listen>unix:path=%s</listen>
                  <policy context="default"><allow own="*"/><allow send_destination="*"/><allow receive_sender="*"/></policy>
                </busconfig>
                """.formatted(home.resolve("bus")));
        ProcessBuilder command =
                new ProcessBuilder("dbus-daemon", "--config-file=" + config, "--nofork", "--print-address");
        BenchProcess daemon = workspace.start("dbus-daemon", command, home);
        return Optional.of(start(workspace, home, DBUS, "dbus", daemon.readLine(), daemon));
    }

    private static RunningEcho start(
            Workspace workspace, Path home, String name, String stack, String via, BenchProcess... more)
            throws IOException {
        BenchProcess server = workspace.java(home, EchoServer.class, stack, via);
        String address = server.readLine();
        List<BenchProcess> others =
                Stream.concat(Stream.of(server), Stream.of(more)).toList();
        return new RunningEcho(name, address, workspace.java(home, EchoClient.class, stack, address), others);
    }

    RoundResult round(CallPattern load, long millis) throws IOException {
        long cpuBefore = cpuNanos();
        double[] answer = Arrays.stream(client.ask(load.request(millis)).split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        double calls = answer[0];
        return new RoundResult(
                answer[2] / 1e3, answer[3] / 1e3, calls / answer[1] * 1e9, (cpuNanos() - cpuBefore) / calls / 1e3);
    }

    private long cpuNanos() {
        return Stream.concat(Stream.of(client), others.stream())
                .map(BenchProcess::handle)
                .flatMap(process -> process.equals(client.handle())
                        ? Stream.concat(Stream.of(process), process.children())
                        : Stream.of(process))
                .mapToLong(BenchProcess::cpuNanos)
                .sum();
    }
}
