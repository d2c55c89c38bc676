package dev.binderemu.cli.internal.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class ProcessArgumentTest {
    private final ProcessArgument app = new ProcessArgument("app");

    @Test
    void aNameMeansTheLivingProcessOrElseTheLatest() {
        assertThat(app.pidAmong(List.of(app(1, "frozen"), app(2, "exited")), null))
                .isOne();
        assertThat(app.pidAmong(List.of(app(1, "exited"), app(2, "exited")), null))
                .isEqualTo(2);
    }

    @Test
    void namesakesAreAmbiguousUnlessTheContextDecides() {
        List<ListedProcess> both = List.of(app(1, "running", "binder"), app(2, "running", "hwbinder"));

        assertThat(app.pidAmong(both, "hwbinder")).isEqualTo(2);
        assertThatThrownBy(() -> app.pidAmong(both, null)).hasMessageContainingAll("ambiguous", "1, 2");
    }

    @Test
    void aPartOfANameMeansNothing() {
        assertThatThrownBy(() -> new ProcessArgument("ap").pidAmong(List.of(app(1, "running")), null))
                .hasMessageContaining("No process is called 'ap'");
    }

    private static ListedProcess app(int pid, String state, String... contexts) {
        return new ListedProcess(pid, 10_000, "app", "app", state, null, null, List.of(contexts), List.of());
    }
}
