package dev.binderemu.protocol.internal.identity;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** The text that makes its holder root on one device. */
public final class DeviceSecret {
    private static final String ALGORITHM = "HmacSHA256";
    private static final int MIN_LENGTH = 16;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final String text;

    public DeviceSecret(String text) {
        this.text = text.strip();
        if (this.text.length() < MIN_LENGTH) {
            throw new IllegalArgumentException("a device's secret has at least " + MIN_LENGTH + " characters");
        }
    }

    public static DeviceSecret generate() {
        return new DeviceSecret(randomToken());
    }

    /** 256 random bits in hex. */
    public static String randomToken() {
        byte[] bytes = new byte[32];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    /** The secret itself, for its file or for a request. Never for a log. */
    public String reveal() {
        return text;
    }

    /** Compares in constant time. */
    public boolean matches(String candidate) {
        return MessageDigest.isEqual(utf8(candidate), utf8(text));
    }

    public Credential issue(Identity identity) {
        return new Credential(identity, sign(identity.pid() + ":" + identity.uid() + ":" + identity.label()));
    }

    /** A signature in hex. A credential's claim starts with a digit, so that of any other purpose must not. */
    public String sign(String claim) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(utf8(text), ALGORITHM));
            return HexFormat.of().formatHex(mac.doFinal(utf8(claim)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every Java platform has " + ALGORITHM, e);
        }
    }

    /** Whether this secret signed the credential. Compares in constant time. */
    public boolean verify(Credential credential) {
        return MessageDigest.isEqual(
                utf8(credential.signature()), utf8(issue(credential.identity()).signature()));
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public String toString() {
        return "a device's secret";
    }
}
