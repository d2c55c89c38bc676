package dev.binderemu.bench.internal.startup;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;

/** A Spring Boot app with a web port, an RSocket port and nothing else. It prints a line when it is ready. */
@SpringBootConfiguration(proxyBeanMethods = false)
@EnableAutoConfiguration
public class EmptyBootApp {
    public static void main(String[] args) {
        SpringApplication.run(
                EmptyBootApp.class,
                "--server.address=127.0.0.1",
                "--server.port=0",
                "--server.shutdown=immediate",
                "--spring.rsocket.server.address=127.0.0.1",
                "--spring.rsocket.server.port=0",
                "--spring.main.banner-mode=off",
                "--logging.level.root=off");
        System.out.println("ready");
    }
}
