package dev.binderemu.examples.spring.warehouse;

import dev.binderemu.examples.spring.Watcher;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.annotation.Import;
import org.springframework.scheduling.annotation.EnableScheduling;

@SpringBootApplication
@EnableScheduling
@Import(Watcher.class)
public class WarehouseApplication {
    public static void main(String[] args) {
        new SpringApplicationBuilder(WarehouseApplication.class)
                .properties("spring.application.name=warehouse")
                .run(args);
    }
}
