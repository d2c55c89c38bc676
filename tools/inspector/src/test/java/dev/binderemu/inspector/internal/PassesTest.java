package dev.binderemu.inspector.internal;

import static dev.binderemu.inspector.internal.Passes.Kind.PASS;
import static dev.binderemu.inspector.internal.Passes.Kind.TICKET;
import static org.assertj.core.api.Assertions.assertThat;

import dev.binderemu.protocol.internal.identity.DeviceSecret;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class PassesTest {
    private Instant now = Instant.ofEpochSecond(1_000_000);
    private final Passes passes = new Passes(DeviceSecret.generate(), () -> now);

    @Test
    void aTicketLastsTenMinutesAndAPassTwelveHours() {
        String ticket = passes.issue(TICKET);
        String pass = passes.issue(PASS);

        now = now.plus(Duration.ofMinutes(9));
        assertThat(passes.isValid(TICKET, ticket)).isTrue();

        now = now.plus(Duration.ofMinutes(1));
        assertThat(passes.isValid(TICKET, ticket)).isFalse();
        assertThat(passes.isValid(PASS, pass)).isTrue();

        now = now.plus(Duration.ofHours(12));
        assertThat(passes.isValid(PASS, pass)).isFalse();
    }

    @Test
    void aPassCannotBeTradedForAFreshOne() {
        assertThat(passes.isValid(TICKET, passes.issue(PASS))).isFalse();
    }

    @Test
    void onlyThisDevicesOwnUnchangedTicketCounts() {
        String ticket = passes.issue(TICKET);
        String foreign = new Passes(DeviceSecret.generate(), () -> now).issue(TICKET);

        assertThat(List.of(foreign, "9" + ticket, ticket + "0", "9".repeat(30) + ticket, "", "."))
                .noneMatch(token -> passes.isValid(TICKET, token));
    }
}
