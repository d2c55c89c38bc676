package dev.binderemu.replay.internal.script;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Turns a file's bytes into text. A scenario starts with an ASCII character, so even with no BOM its zeros tell. */
final class ScenarioDecoder {
    private static final String BOM = "\uFEFF";

    private ScenarioDecoder() {}

    static String decode(String name, byte[] bytes) {
        Charset charset = detect(HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4)));
        CharBuffer text = CharBuffer.allocate(bytes.length);
        boolean broken =
                charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
        String decoded = text.flip().toString();
        if (broken) {
            int line = (int) (decoded + "?").lines().count();
            throw new ScenarioException(name, line, "this line is not " + charset + " text; save the file as UTF-8");
        }
        // Files that were joined with cat have a BOM in the middle too.
        return decoded.replace(BOM, "");
    }

    private static Charset detect(String start) {
        if (start.matches("fffe0000|..000000")) {
            return Charset.forName("UTF-32LE");
        }
        if (start.startsWith("0000")) {
            return Charset.forName("UTF-32BE");
        }
        if (start.matches("(fffe|..00).*")) {
            return StandardCharsets.UTF_16LE;
        }
        return start.matches("(feff|00).*") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }
}
