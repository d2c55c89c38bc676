package dev.binderemu.testkit;

import dev.binderemu.testkit.internal.JUnit4Refusal;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.validator.ValidateWith;

/**
 * Gives each test of a class a {@link BinderDevice} of its own. The test and its {@code @BeforeEach} and
 * {@code @AfterEach} methods may take it as a parameter, and run as {@linkplain BinderDevice#self() a process of it}.
 *
 * <p>On a Spring test, such as a {@code @SpringBootTest}, the device is a bean that the application joins, and lives
 * as long as the application context does.
 *
 * <p>On a JUnit 4 class it is an error. Use {@link BinderRule} there.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@ExtendWith(BinderExtension.class)
@ValidateWith(JUnit4Refusal.class)
public @interface BinderTest {
    /** The device's contexts. The first is the default one. */
    String[] contexts() default {"binder", "hwbinder", "vndbinder"};

    /** Whether the class's tests share one device, which its constructor and {@code @BeforeAll} may then take too. */
    boolean shared() default false;

    /** Whether each test that has passed ends with {@link BinderDevice#assertNoLeaks()}. */
    boolean checkLeaks() default false;

    /** Turns {@linkplain BinderDevice.Builder#strict strict mode} on for the device's processes. */
    boolean strict() default false;
}
