package dev.binderemu.inspector.internal;

import static dev.binderemu.inspector.internal.BrowserTokens.Kind.PASS;
import static dev.binderemu.inspector.internal.BrowserTokens.Kind.TICKET;
import static org.assertj.core.api.Assertions.assertThat;

import dev.binderemu.protocol.internal.identity.DeviceSecret;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class BrowserTokensTest {
    private Instant now = Instant.ofEpochSecond(1_000_000);
    private final BrowserTokens tokens = new BrowserTokens(DeviceSecret.generate(), () -> now);

    @Test
    void aTicketLastsTenMinutesAndAPassTwelveHours() {
        String ticket = tokens.issue(TICKET);
        String pass = tokens.issue(PASS);

        now = now.plus(Duration.ofMinutes(9));
        assertThat(tokens.isValid(TICKET, ticket)).isTrue();

        now = now.plus(Duration.ofMinutes(1));
        assertThat(tokens.isValid(TICKET, ticket)).isFalse();
        assertThat(tokens.isValid(PASS, pass)).isTrue();

        now = now.plus(Duration.ofHours(12));
        assertThat(tokens.isValid(PASS, pass)).isFalse();
    }

    @Test
    void aPassCannotBeTradedForAFreshOne() {
        assertThat(tokens.isValid(TICKET, tokens.issue(PASS))).isFalse();
    }

    @Test
    void onlyThisDevicesOwnUnchangedTicketCounts() {
        String ticket = tokens.issue(TICKET);
        String foreign = new BrowserTokens(DeviceSecret.generate(), () -> now).issue(TICKET);

        assertThat(List.of(foreign, "9" + ticket, ticket + "0", "9".repeat(30) + ticket, "", "."))
                .noneMatch(token -> tokens.isValid(TICKET, token));
    }
}
