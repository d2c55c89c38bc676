package dev.binderemu.bench.internal.echo;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Scanner;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.LongStream;

/**
 * {@code EchoClient CONTENDER ADDRESS}: for each line {@code BYTES CALLERS PAUSE_NANOS MILLIS} it runs one round and
 * prints {@code CALLS ELAPSED_NANOS P50_NANOS P99_NANOS}. A wrong echo ends it.
 */
public final class EchoClient {
    private final Callable<Echo> connection;
    /** Threads last from round to round, as a pool's would. */
    private final List<Caller> callers = new ArrayList<>();

    private record Caller(ExecutorService thread, Echo echo) {}

    private EchoClient(Callable<Echo> connection) {
        this.connection = connection;
    }

    public static void main(String[] args) {
        try (Scanner rounds = new Scanner(System.in, StandardCharsets.UTF_8)) {
            EchoClient client = new EchoClient(EchoStack.named(args[0]).connect(args[1]));
            while (rounds.hasNextInt()) {
                System.out.println(
                        client.round(rounds.nextInt(), rounds.nextInt(), rounds.nextLong(), rounds.nextLong()));
            }
            System.exit(0);
        } catch (Exception e) {
            e.printStackTrace();
            System.exit(1);
        }
    }

    private String round(int bytes, int callerCount, long pauseNanos, long millis) throws Exception {
        while (callers.size() < callerCount) {
            callers.add(new Caller(Executors.newSingleThreadExecutor(), connection.call()));
        }
        long start = System.nanoTime();
        long end = start + TimeUnit.MILLISECONDS.toNanos(millis);
        List<Future<LongStream>> running = callers.subList(0, callerCount).stream()
                .map(caller -> caller.thread().submit(() -> callUntil(end, caller.echo(), bytes, pauseNanos)))
                .toList();
        LongStream all = LongStream.empty();
        for (Future<LongStream> caller : running) {
            all = LongStream.concat(all, caller.get());
        }
        long elapsed = System.nanoTime() - start;
        long[] times = all.sorted().toArray();
        return times.length + " " + elapsed + " " + times[times.length / 2] + " " + times[(int) (times.length * 0.99)];
    }

    static LongStream callUntil(long end, Echo echo, int bytes, long pauseNanos) throws Exception {
        LongStream.Builder times = LongStream.builder();
        byte[] payload = new byte[bytes];
        new Random().nextBytes(payload);
        long now;
        do {
            // Each call differs from the one before, so that a stale answer is a wrong one.
            payload[0]++;
            payload[bytes - 1]--;
            LockSupport.parkNanos(pauseNanos);
            long sent = System.nanoTime();
            byte[] answer = echo.call(payload);
            now = System.nanoTime();
            times.add(now - sent);
            if (!Arrays.equals(answer, payload)) {
                throw new IllegalStateException("the echo differs from what was sent");
            }
        } while (now - end < 0);
        return times.build();
    }
}
