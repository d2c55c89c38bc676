package dev.binderemu.docker;

import dev.binderemu.starter.BinderClient;
import dev.binderemu.starter.BinderService;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;

/** A Spring application in the test's JVM, with no Binder settings. */
@SpringBootConfiguration
@EnableAutoConfiguration
class HostApplication {
    record Client(IWho inContainer) {}

    @Bean
    @BinderService("on-host")
    IdentityService onHost() {
        return new IdentityService();
    }

    @Bean
    Client client(@BinderClient("in-container") IWho inContainer) {
        return new Client(inContainer);
    }
}
