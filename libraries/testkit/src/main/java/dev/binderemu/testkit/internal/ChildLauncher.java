package dev.binderemu.testkit.internal;

import dev.binderemu.activity.internal.process.ProcessStart;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.protocol.internal.identity.Identity;

/** Starts one app's processes in the zygote's place, such as in JVMs that were started before the device. */
public interface ChildLauncher {
    /** It is called on a background thread, and may take its time. */
    ZygoteChild launch(ProcessStart start, DeviceHome home, Identity identity);
}
