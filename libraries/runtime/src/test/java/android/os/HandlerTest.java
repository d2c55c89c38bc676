package android.os;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HandlerTest {
    private static final long HOUR = 3_600_000;

    private final List<Integer> handled = new CopyOnWriteArrayList<>();
    private final CompletableFuture<Void> gate = new CompletableFuture<>();
    private final HandlerThread thread = new HandlerThread("worker") {
        @Override
        protected void onLooperPrepared() {
            gate.join();
        }
    };
    private Handler handler;

    @BeforeEach
    void start() {
        thread.start();
        handler = new Handler(thread.getLooper(), message -> handled.add(message.what));
    }

    @AfterEach
    void stop() throws InterruptedException {
        gate.complete(null);
        thread.quit();
        thread.join();
    }

    @Test
    void messagesRunByTimeThenByArrivalAndTheFrontGoesFirst() throws InterruptedException {
        long now = SystemClock.uptimeMillis();
        handler.sendEmptyMessageAtTime(4, now);
        handler.sendEmptyMessageAtTime(5, now);
        handler.sendEmptyMessageAtTime(3, now - 1);
        handler.sendMessageAtFrontOfQueue(handler.obtainMessage(2));
        handler.sendMessageAtFrontOfQueue(handler.obtainMessage(1));
        handler.sendEmptyMessageDelayed(6, HOUR);
        drain();
        assertThat(handled).containsExactly(1, 2, 3, 4, 5);
        assertThat(handler.sendEmptyMessage(7)).isFalse();
    }

    @Test
    void aDelayedTaskIsNotEarlyEvenIfTheThreadIsInterrupted() throws Exception {
        CompletableFuture<Long> ranAt = new CompletableFuture<>();
        long due = SystemClock.uptimeMillis() + 50;
        handler.postAtTime(() -> ranAt.complete(SystemClock.uptimeMillis()), due);
        gate.complete(null);
        thread.interrupt();
        assertThat(ranAt.get(60, TimeUnit.SECONDS)).isGreaterThanOrEqualTo(due);
    }

    @Test
    void removalGoesByHandlerAndToken() throws InterruptedException {
        Object token = new Object();
        Runnable task = () -> handled.add(9);
        handler.obtainMessage(1, token).sendToTarget();
        handler.sendEmptyMessage(1);
        handler.post(task);
        new Handler(thread.getLooper()).removeCallbacksAndMessages(null);
        assertThat(handler.hasCallbacks(task)).isTrue();
        handler.removeMessages(1, token);
        handler.removeCallbacks(task);
        drain();
        assertThat(handled).containsExactly(1);
    }

    @Test
    void quitDropsEvenWhatIsDue() throws InterruptedException {
        handler.sendEmptyMessage(1);
        thread.quit();
        drain();
        assertThat(handled).isEmpty();
    }

    @Test
    void aMessageIsSentOnceAndWipedAfterwards() throws InterruptedException {
        Message message = handler.obtainMessage(1);
        handler.sendMessage(message);
        assertThatThrownBy(() -> handler.sendMessage(message)).hasMessageContaining("already in use");
        drain();
        assertThat(message.what).isZero();
    }

    @Test
    void anIdleHandlerRunsAfterWhatIsDue() throws Exception {
        CompletableFuture<List<Integer>> seen = new CompletableFuture<>();
        handler.getLooper().getQueue().addIdleHandler(() -> !seen.complete(List.copyOf(handled)));
        handler.sendEmptyMessage(1);
        gate.complete(null);
        assertThat(seen.get(60, TimeUnit.SECONDS)).containsExactly(1);
    }

    @Test
    void aHandlerNeedsALooper() {
        assertThatThrownBy(Handler::new).hasMessageContaining("has not called Looper.prepare()");
    }

    private void drain() throws InterruptedException {
        thread.quitSafely();
        gate.complete(null);
        thread.join();
    }
}
