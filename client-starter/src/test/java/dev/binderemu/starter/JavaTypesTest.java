package dev.binderemu.starter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.os.DeadObjectException;
import android.os.RemoteException;
import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import dev.binderemu.runtime.ProcessState;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.LoggerFactory;
import org.springframework.context.ConfigurableApplicationContext;

/** The types for which AIDL has no counterpart, and the log of exceptions, between two processes. */
class JavaTypesTest {
    private static final BlockingQueue<CompletableFuture<byte[]>> promised = new LinkedBlockingQueue<>();
    private static TestDevice device;
    private static BinderClients clients;
    private static Desk desk;

    record Numbers(UUID id, BigDecimal price, BigInteger count) {}

    record Dates(LocalDate date, Year year, YearMonth month, MonthDay day, Period period) {}

    record Times(Instant instant, Duration duration, LocalTime time, LocalDateTime local) {}

    record Zoned(ZonedDateTime zoned, OffsetDateTime dateTime, OffsetTime time, ZoneId zone, ZoneOffset offset) {}

    record All(Numbers numbers, Dates dates, Times times, Zoned zoned) {}

    sealed interface Result<T, E> {}

    record Ok<E, V>(V value) implements Result<V, E> {}

    sealed interface Failure<T, E> extends Result<T, E> {}

    record Refused<T, E>(E reason, Result<T, E> before) implements Failure<T, E> {}

    enum Pending implements Result<UUID, String> {
        QUEUED {}
    }

    interface Desk {
        All echo(All all);

        List<Optional<String>> echo(List<Optional<String>> names);

        Result<UUID, String> echo(Result<UUID, String> result);

        CompletableFuture<byte[]> later();

        CompletionStage<Void> done(boolean refuse);

        void divide(int by);

        @OneWay
        void divideQuietly(int by);

        default Optional<Thread> thread() {
            return Optional.of(Thread.currentThread());
        }

        default Optional<String> threadName() {
            return Optional.of(Thread.currentThread().getName());
        }
    }

    @BinderService("${desk:desk}")
    static class Server implements Desk {
        @Override
        public All echo(All all) {
            return all;
        }

        @Override
        public List<Optional<String>> echo(List<Optional<String>> names) {
            return names;
        }

        @Override
        public Result<UUID, String> echo(Result<UUID, String> result) {
            return result;
        }

        @Override
        public CompletableFuture<byte[]> later() {
            CompletableFuture<byte[]> future = new CompletableFuture<>();
            promised.add(future);
            return future.thenApply(bytes -> bytes);
        }

        @Override
        public CompletionStage<Void> done(boolean refuse) {
            if (refuse) {
                throw new IllegalArgumentException("refused");
            }
            return CompletableFuture.completedStage(null);
        }

        @Override
        public void divide(int by) {
            throw by == 0 ? new ArithmeticException("zero") : new IllegalStateException("busy");
        }

        @Override
        public void divideQuietly(int by) {
            divide(by);
        }
    }

    @BeforeAll
    static void start(@TempDir Path folder) {
        device = new TestDevice(folder).start("binder");
        device.run(Server.class);
        clients = device.run(TestDevice.Nothing.class).getBean(BinderClients.class);
        desk = clients.proxy("desk", Desk.class);
    }

    @AfterAll
    static void stop() {
        device.close();
    }

    @Test
    void valuesArriveExactlyEvenAtTheirExtremes() {
        ZoneId berlin = ZoneId.of("Europe/Berlin");
        ZonedDateTime secondTime =
                LocalDateTime.parse("2024-10-27T02:30").atZone(berlin).withLaterOffsetAtOverlap();
        All all = new All(
                new Numbers(UUID.randomUUID(), new BigDecimal("-1.500"), BigInteger.TEN.pow(40)),
                new Dates(LocalDate.MIN, Year.of(-5), YearMonth.of(12345, 2), MonthDay.of(2, 29), Period.of(1, -14, 3)),
                new Times(Instant.MAX, Duration.ofNanos(-1), LocalTime.MAX, LocalDateTime.MAX),
                new Zoned(secondTime, OffsetDateTime.MIN, OffsetTime.MAX, berlin, ZoneOffset.UTC));
        All nulls = new All(new Numbers(null, null, null), null, new Times(null, null, null, null), null);

        assertThat(desk.echo(all)).isEqualTo(all);
        assertThat(desk.echo(nulls)).isEqualTo(nulls);
    }

    @Test
    void anEmptyOptionalIsNotANullOne() {
        List<Optional<String>> names = Arrays.asList(Optional.of("Ada"), Optional.empty(), null);

        assertThat(desk.echo(names)).isEqualTo(names);
    }

    @Test
    void theCasesOfASealedInterfaceMayBeGenericNestedAndRecursive() {
        Result<UUID, String> ok = new Ok<>(UUID.randomUUID());
        for (Result<UUID, String> each : Arrays.asList(ok, new Refused<>("no", ok), Pending.QUEUED, null)) {
            assertThat(desk.echo(each)).isEqualTo(each);
        }
    }

    @Test
    void aDefaultMethodWithSuchTypesRunsInTheCaller() {
        assertThat(desk.thread()).contains(Thread.currentThread());
        assertThat(desk.threadName()).contains(Thread.currentThread().getName());
    }

    @Test
    void pendingFuturesHoldNoThreadOnEitherSide() {
        List<CompletableFuture<byte[]>> futures =
                Stream.generate(desk::later).limit(40).toList();
        assertThat(futures).noneMatch(CompletableFuture::isDone);

        for (int i = 0; i < futures.size(); i++) {
            promised.remove().complete(new byte[i]);
            assertThat(futures.get(i).join()).hasSize(i);
        }
        assertThat(desk.done(false).toCompletableFuture().join()).isNull();
    }

    @Test
    void aFutureCarriesAsMuchAsAReplyAndFailsBeyondThat() {
        CompletableFuture<byte[]> large = desk.later();
        promised.remove().complete(new byte[700_000]);
        assertThat(large.join()).hasSize(700_000);

        CompletableFuture<byte[]> tooLarge = desk.later();
        promised.remove().complete(new byte[2_000_000]);
        assertThatThrownBy(tooLarge::join).hasMessageContaining("TransactionTooLargeException");
    }

    @Test
    void everyFailureArrivesThroughTheFuture() {
        CompletableFuture<Void> refused = desk.done(true).toCompletableFuture();
        CompletableFuture<byte[]> crossing = desk.later();
        promised.remove().completeExceptionally(new IllegalStateException("closed"));
        CompletableFuture<byte[]> other = desk.later();
        promised.remove().completeExceptionally(new ArithmeticException());

        assertThatThrownBy(refused::join).hasCause(new IllegalArgumentException("refused"));
        assertThatThrownBy(crossing::join).hasCause(new IllegalStateException("closed"));
        assertThatThrownBy(other::join)
                .hasCauseInstanceOf(BinderCallException.class)
                .hasRootCauseInstanceOf(RemoteException.class);
    }

    @Test
    void theServicesDeathFailsItsFutures() {
        ConfigurableApplicationContext doomed = device.run(Server.class, "desk=doomed");
        CompletableFuture<byte[]> future = clients.proxy("doomed", Desk.class).later();
        promised.remove();

        doomed.getBean(ProcessState.class).close();

        assertThatThrownBy(future::join).hasRootCauseInstanceOf(DeadObjectException.class);
    }

    @Test
    void aServicesExceptionsReachTheApplicationsLog() throws InterruptedException {
        BlockingQueue<ILoggingEvent> events = new LinkedBlockingQueue<>();
        AppenderBase<ILoggingEvent> appender = new AppenderBase<>() {
            @Override
            protected void append(ILoggingEvent event) {
                events.add(event);
            }
        };
        appender.start();
        Logger logger = (Logger) LoggerFactory.getLogger("dev.binderemu.starter.calls");
        logger.addAppender(appender);
        try {
            assertThatThrownBy(() -> desk.divide(0)).isInstanceOf(BinderCallException.class);
            assertLogged(events.take(), Level.ERROR, "Desk.divide,", "zero");
            assertThatThrownBy(() -> desk.divide(1)).isInstanceOf(IllegalStateException.class);
            assertLogged(events.take(), Level.WARN, "Desk.divide,", "busy");
            desk.divideQuietly(1);
            assertLogged(events.take(), Level.ERROR, "Desk.divideQuietly,", "busy");
            desk.later();
            promised.remove().completeExceptionally(new ArithmeticException("late"));
            assertLogged(events.take(), Level.ERROR, "Desk.later()", "late");
        } finally {
            logger.detachAppender(appender);
        }
    }

    private static void assertLogged(ILoggingEvent event, Level level, String call, String message) {
        assertThat(event.getLevel()).isEqualTo(level);
        assertThat(event.getMessage()).contains(call);
        assertThat(event.getThrowableProxy().getMessage()).isEqualTo(message);
    }
}
