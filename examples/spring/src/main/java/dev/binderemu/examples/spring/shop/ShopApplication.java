package dev.binderemu.examples.spring.shop;

import dev.binderemu.examples.spring.Watcher;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.annotation.Import;
import org.springframework.scheduling.annotation.EnableScheduling;

@SpringBootApplication
@EnableScheduling
@Import(Watcher.class)
public class ShopApplication {
    public static void main(String[] args) {
        new SpringApplicationBuilder(ShopApplication.class)
                .properties("spring.application.name=shop")
                .run(args);
    }
}
