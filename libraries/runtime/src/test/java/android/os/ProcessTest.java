package android.os;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class ProcessTest {
    @Test
    void aHandlerThreadHasThePriorityThatItWasGiven() {
        HandlerThread thread = new HandlerThread("background", Process.THREAD_PRIORITY_BACKGROUND);
        thread.start();
        CompletableFuture<Integer> priority = new CompletableFuture<>();

        new Handler(thread.getLooper()).post(() -> priority.complete(Process.getThreadPriority(0)));

        assertThat(priority.join()).isEqualTo(Process.THREAD_PRIORITY_BACKGROUND);
        assertThat(Process.getThreadPriority(0)).isEqualTo(Process.THREAD_PRIORITY_DEFAULT);
        thread.quit();
    }

    @Test
    void aNameGivesItsUidAndAUidItsUser() {
        int uid = Process.getUidForName("u10_a12");

        assertThat(uid).isEqualTo(1_010_012);
        assertThat(UserHandle.getUserHandleForUid(uid)).isEqualTo(UserHandle.of(10));
        assertThat(UserHandle.formatUid(uid)).isEqualTo("u10a12");
        assertThat(Process.getUidForName("shell")).isEqualTo(2000);
        assertThat(Process.getUidForName("no such name")).isEqualTo(-1);
    }

    @Test
    void aPriorityBeyondTheRangeIsTheNearestInIt() {
        Process.setThreadPriority(-21);
        assertThat(Process.getThreadPriority(0)).isEqualTo(-20);
        Process.setThreadPriority(Process.THREAD_PRIORITY_DEFAULT);
    }
}
