package dev.binderemu.bridge.internal.linux;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** A file of {@code /proc}. It is empty if its process or descriptor has gone. */
public record ProcText(String text) {
    private static final int SHORT_BYTES = 256;

    public static ProcText of(int tid, String name) {
        try {
            return new ProcText(
                    new String(Files.readAllBytes(Path.of("/proc/" + tid + "/" + name)), StandardCharsets.UTF_8));
        } catch (IOException e) {
            return new ProcText("");
        }
    }

    /** The first few lines, with the fewest system calls. */
    static ProcText startOf(String path) {
        int fd = Linux.open(path, Linux.O_RDONLY);
        if (fd < 0) {
            return new ProcText("");
        }
        byte[] bytes = new byte[SHORT_BYTES];
        int count = (int) Math.max(0, Linux.read(fd, bytes, bytes.length));
        Linux.close(fd);
        return new ProcText(new String(bytes, 0, count, StandardCharsets.ISO_8859_1));
    }

    /** The process that a thread belongs to, or 0. */
    public static int processOf(int tid) {
        return (int) of(tid, "status").number("Tgid", 10);
    }

    /** The numbers in a folder such as {@code fd} or {@code task}. */
    public static int[] numbersIn(long pid, String folder) {
        String[] names = new File("/proc/" + pid + "/" + folder).list();
        return names == null
                ? new int[0]
                : Arrays.stream(names).mapToInt(Integer::parseInt).toArray();
    }

    /** The value of a line {@code name: value} other than the first, or nothing. */
    public String field(String name) {
        int at = text.indexOf("\n" + name + ":");
        int end = at < 0 ? -1 : text.indexOf('\n', at + 1);
        return end < 0 ? "" : text.substring(at + name.length() + 2, end).strip();
    }

    /** 0 if the field is missing. */
    public long number(String name, int radix) {
        String value = field(name);
        return value.isEmpty() ? 0 : Long.parseUnsignedLong(value, radix);
    }
}
