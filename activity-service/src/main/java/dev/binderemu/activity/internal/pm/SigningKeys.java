package dev.binderemu.activity.internal.pm;

import android.content.pm.Signature;
import dev.binderemu.framework.internal.AppPackageManager;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

/**
 * Derives a certificate from a key's text. It is well-formed X.509, because apps parse it, but nothing was signed with it:
 * digests stand in for its public key and its signature.
 */
final class SigningKeys {
    private static final int INTEGER = 0x02;
    private static final int BIT_STRING = 0x03;
    private static final int OBJECT_ID = 0x06;
    private static final int UTF8_STRING = 0x0c;
    private static final int UTC_TIME = 0x17;
    private static final int SEQUENCE = 0x30;
    private static final int SET = 0x31;

    private SigningKeys() {}

    static Signature certificate(String key) {
        byte[] digest = AppPackageManager.sha256(utf8(key));
        byte[] noUnusedBits = {0};
        byte[] ed25519 = der(SEQUENCE, der(OBJECT_ID, new byte[] {0x2b, 0x65, 0x70}));
        byte[] commonName = der(OBJECT_ID, new byte[] {0x55, 0x04, 0x03});
        byte[] name = der(SEQUENCE, der(SET, der(SEQUENCE, commonName, der(UTF8_STRING, utf8("Binder Emulator")))));
        byte[] validity = der(SEQUENCE, der(UTC_TIME, utf8("000101000000Z")), der(UTC_TIME, utf8("491231235959Z")));
        byte[] publicKey = der(SEQUENCE, ed25519, der(BIT_STRING, noUnusedBits, digest));
        byte[] body = der(SEQUENCE, der(INTEGER, new byte[] {1}), ed25519, name, validity, name, publicKey);
        return new Signature(der(SEQUENCE, body, ed25519, der(BIT_STRING, noUnusedBits, digest, digest)));
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** Encodes a value of less than 256 bytes. */
    private static byte[] der(int tag, byte[]... parts) {
        int length = Stream.of(parts).mapToInt(part -> part.length).sum();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(tag);
        if (length > 0x7f) {
            out.write(0x81);
        }
        out.write(length);
        Stream.of(parts).forEach(out::writeBytes);
        return out.toByteArray();
    }
}
