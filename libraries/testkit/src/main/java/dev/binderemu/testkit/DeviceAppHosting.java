package dev.binderemu.testkit;

import dev.binderemu.activity.internal.pm.InstallRequest;
import dev.binderemu.testkit.internal.AppHosting;
import dev.binderemu.testkit.internal.ChildLauncher;
import dev.binderemu.testkit.internal.every.RunDevice;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The one {@link AppHosting}, which is here to reach the device's own parts. */
final class DeviceAppHosting extends AppHosting {
    @Override
    public InstalledApp install(
            BinderDevice device, String manifest, String manifestName, String packageName, ChildLauncher launcher) {
        InstallRequest request = new InstallRequest(
                manifest.getBytes(StandardCharsets.UTF_8), manifestName, "", packageName, InstallRequest.DEFAULT_KEY);
        InstalledApp app = device.apps().install(request, true, List.of());
        app.launchWith(launcher, device.home());
        return app;
    }

    @Override
    public SimulatedProcess startMainProcess(InstalledApp app) {
        return app.startBareMainProcess();
    }

    @Override
    public RunDevice forFailureRun(BinderDevice device) {
        return device.forFailureRun();
    }

    @Override
    public String report(BinderDevice device) {
        return device.report();
    }
}
