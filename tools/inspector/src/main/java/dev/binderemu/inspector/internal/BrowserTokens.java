package dev.binderemu.inspector.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.binderemu.protocol.internal.identity.DeviceSecret;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lets a browser read as root without ever holding the secret. A link carries a ticket, which soon expires, since links
 * end up in histories. The page trades it for a pass. Neither is good for anything but the inspector.
 */
final class BrowserTokens {
    private static final Pattern TOKEN = Pattern.compile("([0-9]{1,12})\\.[0-9a-f]+");

    enum Kind {
        TICKET(Duration.ofMinutes(10)),
        PASS(Duration.ofHours(12));

        private final Duration lifetime;

        Kind(Duration lifetime) {
            this.lifetime = lifetime;
        }
    }

    private final DeviceSecret secret;
    private final InstantSource clock;

    BrowserTokens(DeviceSecret secret, InstantSource clock) {
        this.secret = secret;
        this.clock = clock;
    }

    String issue(Kind kind) {
        return token(kind, clock.instant().plus(kind.lifetime).getEpochSecond());
    }

    boolean isValid(Kind kind, String token) {
        Matcher parts = TOKEN.matcher(token);
        if (!parts.matches()) {
            return false;
        }
        long expiry = Long.parseLong(parts.group(1));
        return MessageDigest.isEqual(token.getBytes(UTF_8), token(kind, expiry).getBytes(UTF_8))
                && clock.instant().isBefore(Instant.ofEpochSecond(expiry));
    }

    private String token(Kind kind, long expiry) {
        return expiry + "." + secret.sign("inspector-" + kind.name().toLowerCase(Locale.ROOT) + ":" + expiry);
    }
}
