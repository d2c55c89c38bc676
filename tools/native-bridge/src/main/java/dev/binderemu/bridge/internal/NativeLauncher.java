package dev.binderemu.bridge.internal;

import dev.binderemu.bridge.internal.device.CallServer;
import dev.binderemu.bridge.internal.device.OpenDevices;
import dev.binderemu.bridge.internal.process.HostSupport;
import dev.binderemu.bridge.internal.process.ProcessTree;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.protocol.internal.identity.DeviceSecret;
import dev.binderemu.protocol.internal.identity.Identity;
import java.util.function.IntConsumer;

/**
 * Runs a program whose {@code /dev/binder} is a device's. It takes over its JVM's signals and children, so it needs a
 * JVM of its own, which must end when {@link #run} has returned.
 */
public final class NativeLauncher {
    private final LaunchOptions options;
    private final ProcessTree tree;
    private final NativeIdentities identities;

    /** @throws LaunchException if this host cannot run native programs */
    public NativeLauncher(DeviceHome home, DeviceSecret secret, LaunchOptions options) {
        HostSupport.require();
        this.options = options;
        this.tree = new ProcessTree();
        this.identities = new NativeIdentities(home, secret, options, tree::cover);
    }

    /**
     * Returns the program's exit status, once its descendants have ended too.
     *
     * @param started is given the program's pid on the host
     * @throws LaunchException if the program cannot be started
     */
    public int run(IntConsumer started) {
        try (OpenDevices devices = new OpenDevices()) {
            devices.start();
            started.accept(tree.start(options.command(), listener -> CallServer.start(listener, identities, devices)));
            return tree.awaitAll(identities::exited);
        }
    }

    /** Who the host's process is on the device. */
    public Identity identityOf(int hostPid) {
        return identities.identityOf(hostPid);
    }
}
