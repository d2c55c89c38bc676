package dev.binderemu.testkit;

import dev.binderemu.starter.BinderClient;
import dev.binderemu.starter.BinderService;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Import;

/** A Spring application that serves one probe and uses another. */
@SpringBootConfiguration
@EnableAutoConfiguration
@Import({ProbeApplication.Served.class, ProbeApplication.User.class})
class ProbeApplication {
    @BinderService("of-the-app")
    static class Served extends Probe {}

    static class User {
        @BinderClient("of-the-test")
        IProbe probe;
    }
}
