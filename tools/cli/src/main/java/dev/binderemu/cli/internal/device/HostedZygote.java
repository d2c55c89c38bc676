package dev.binderemu.cli.internal.device;

import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

/** The zygote of a {@link HostedDevice}. Its port, which only root may use, also takes the requests for the whole device. */
@Configuration(proxyBeanMethods = false)
@Import({ZygoteWithInspector.class, ContextController.class})
class HostedZygote {}
