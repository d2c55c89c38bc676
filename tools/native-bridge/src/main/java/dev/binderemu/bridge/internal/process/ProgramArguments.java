package dev.binderemu.bridge.internal.process;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The program's arguments and environment as the bytes that the launcher was given, which need not be text. */
final class ProgramArguments {
    /** The start script changes {@code LC_ALL} for the JVM's sake, and leaves its own value here, or a dash for none. */
    private static final String GIVEN_LOCALE = "BINDER_GIVEN_LC_ALL";

    private ProgramArguments() {}

    /** The command is usually the end of the launcher's own command line. */
    static List<byte[]> encode(List<String> command) {
        Charset charset = Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));
        List<String> own = entriesOf("cmdline");
        List<byte[]> encoded = new ArrayList<>();
        for (int index = 0; index < command.size(); index++) {
            int ownIndex = own.size() - command.size() + index;
            byte[] given = bytesOf(ownIndex < 0 ? "" : own.get(ownIndex));
            String word = command.get(index);
            encoded.add(new String(given, charset).equals(word) ? given : word.getBytes(StandardCharsets.UTF_8));
        }
        return encoded;
    }

    static List<byte[]> environment() {
        List<String> entries = new ArrayList<>(entriesOf("environ"));
        String locale = System.getenv(GIVEN_LOCALE);
        if (locale != null) {
            entries.removeIf(entry -> entry.startsWith("LC_ALL=") || entry.startsWith(GIVEN_LOCALE + "="));
            if (!locale.equals("-")) {
                entries.add("LC_ALL=" + locale);
            }
        }
        return entries.stream().map(ProgramArguments::bytesOf).toList();
    }

    /** One character stands for one byte. */
    private static List<String> entriesOf(String file) {
        try {
            String all = Files.readString(Path.of("/proc/self", file), StandardCharsets.ISO_8859_1);
            List<String> entries = List.of(all.split("\0", -1));
            return entries.subList(0, entries.size() - 1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] bytesOf(String entry) {
        return entry.getBytes(StandardCharsets.ISO_8859_1);
    }
}
