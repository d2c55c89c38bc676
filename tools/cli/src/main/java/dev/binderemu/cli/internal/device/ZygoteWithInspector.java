package dev.binderemu.cli.internal.device;

import dev.binderemu.driverclient.internal.home.ServiceRecord.Kind;
import dev.binderemu.inspector.internal.InspectorConfiguration;
import dev.binderemu.support.internal.ServiceLauncher;
import dev.binderemu.zygote.internal.boot.ZygoteServiceApplication;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

/** The zygote is the one service that belongs to the whole device, so its HTTP port has the page for all contexts. */
@Configuration(proxyBeanMethods = false)
@Import({ZygoteServiceApplication.class, InspectorConfiguration.class, HostedWarmUpDevice.class})
public class ZygoteWithInspector {
    public static final ServiceLauncher LAUNCHER = new ServiceLauncher(ZygoteWithInspector.class, Kind.ZYGOTE);
}
