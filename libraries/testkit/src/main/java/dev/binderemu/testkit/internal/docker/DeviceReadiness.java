package dev.binderemu.testkit.internal.docker;

import dev.binderemu.testkit.internal.ContextInsight;
import dev.binderemu.testkit.internal.RootActions;
import dev.binderemu.testkit.internal.Wait;
import org.testcontainers.containers.ContainerLaunchException;
import org.testcontainers.containers.wait.strategy.AbstractWaitStrategy;

/** Waits until each service manager has answered a call through its driver, and each driver and the zygote a request. */
public final class DeviceReadiness extends AbstractWaitStrategy {
    private static final int PAUSE_MILLIS = 200;

    @Override
    protected void waitUntilReady() {
        long start = System.nanoTime();
        while (true) {
            try {
                askEveryService();
                return;
            } catch (RuntimeException notYet) {
                if (!waitStrategyTarget.isRunning()) {
                    throw new ContainerLaunchException(
                            "The device ended while it was starting:\n" + waitStrategyTarget.getLogs());
                }
                if (System.nanoTime() - start > startupTimeout.toNanos()) {
                    throw new ContainerLaunchException(
                            "The device was not ready within " + startupTimeout.toSeconds() + " s.", notYet);
                }
            }
            Wait.pause(PAUSE_MILLIS, () -> "The device did not become ready");
        }
    }

    private void askEveryService() {
        ContainerBackend device = new ContainerBackend(waitStrategyTarget);
        device.zygote().apps();
        device.runningInsights().forEach(ContextInsight::faults);
        device.contexts().forEach(new RootActions(device)::publishers);
    }
}
