package dev.binderemu.system.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Hosts around a switch, each in namespaces of its own. The machine's network is not touched. A namespace has no
 * name: it lasts while a {@code cat} in it reads from this JVM, so it cannot outlive the test.
 */
final class Network implements AutoCloseable {
    private final List<Process> keepers = new ArrayList<>();
    private final Namespace hub;

    /** One host, on one port of the switch. */
    record Host(Namespace namespace, String address, String port) {}

    /** A network and a table of mounts. */
    record Namespace(long keeper) {
        /** The command runs inside, and is killed if the thread that starts it ends. */
        List<String> inside(List<String> command) {
            List<String> whole = new ArrayList<>(List.of("nsenter", "--net", "--mount", "--target", "" + keeper));
            whole.addAll(List.of("setpriv", "--pdeathsig", "KILL"));
            whole.addAll(command);
            return whole;
        }

        String run(String... command) throws IOException {
            Process process = new ProcessBuilder(inside(List.of(command)))
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(process.onExit().join().exitValue())
                    .as("%s said %s", List.of(command), output)
                    .isZero();
            return output;
        }

        void ip(String arguments) throws IOException {
            run(("ip " + arguments).split(" "));
        }

        /** Covers a folder with an empty one. */
        void hide(Path folder) throws IOException {
            run("mount", "-t", "tmpfs", "none", folder.toString());
        }
    }

    Network() throws IOException {
        hub = newNamespace();
        hub.ip("link add name switch up type bridge");
    }

    /** Nothing may enter before the keeper has moved, or it would find itself in the machine's own network. */
    private Namespace newNamespace() throws IOException {
        Process keeper = new ProcessBuilder("unshare", "--net", "--mount", "sh", "-c", "echo moved; exec cat")
                .redirectErrorStream(true)
                .start();
        keepers.add(keeper);
        assertThat(keeper.inputReader(StandardCharsets.UTF_8).readLine())
                .as("making a namespace, which needs root")
                .isEqualTo("moved");
        assertThat(Files.readSymbolicLink(Path.of("/proc/" + keeper.pid() + "/ns/net")))
                .isNotEqualTo(Files.readSymbolicLink(Path.of("/proc/self/ns/net")));
        return new Namespace(keeper.pid());
    }

    Host addHost() throws IOException {
        int number = keepers.size();
        Host host = new Host(newNamespace(), "192.0.2." + number, "port" + number);
        hub.ip("link add name " + host.port() + " up type veth peer name eth0 netns "
                + host.namespace().keeper());
        host.namespace().ip("address add " + host.address() + "/24 dev eth0");
        host.namespace().ip("link set dev eth0 up");
        host.namespace().ip("link set dev lo up");
        host.namespace().hide(Path.of("/dev/shm"));
        connect(host);
        return host;
    }

    /** The host's link stays up, and its packets vanish. */
    void partition(Host host) throws IOException {
        hub.ip("link set dev " + host.port() + " nomaster");
    }

    void connect(Host host) throws IOException {
        hub.ip("link set dev " + host.port() + " master switch");
    }

    @Override
    public void close() {
        keepers.forEach(keeper -> keeper.destroyForcibly().onExit().join());
    }
}
