package android.os;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.binderemu.runtime.ProcessState;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class MainLooperTest {
    @Test
    void eachSimulatedProcessHasItsOwn() throws Exception {
        try (ProcessState one = ProcessState.builder().build();
                ProcessState two = ProcessState.builder().build()) {
            Looper first = startMainThread(one);
            Looper second = startMainThread(two);

            assertThat(one.call(Looper::getMainLooper)).isSameAs(first);
            assertThat(two.call(Looper::getMainLooper)).isSameAs(second);
            assertThat(Looper.getMainLooper()).isNotIn(first, second);
            assertThatIllegalStateException().isThrownBy(() -> one.run(Looper::prepareMainLooper));
        }
    }

    @Test
    void onlyTheDeathOfItsProcessEndsAMainThread() throws Exception {
        ProcessState process = ProcessState.builder().build();
        Looper main = startMainThread(process);
        assertThatIllegalStateException().isThrownBy(main::quit);

        process.close();

        main.getThread().join();
        assertThat(new Handler(main).post(() -> {})).isFalse();
    }

    private static Looper startMainThread(ProcessState process) {
        CompletableFuture<Looper> prepared = new CompletableFuture<>();
        new Thread(() -> process.run(() -> {
                    Looper.prepareMainLooper();
                    prepared.complete(Looper.myLooper());
                    Looper.loop();
                }))
                .start();
        return prepared.join();
    }
}
