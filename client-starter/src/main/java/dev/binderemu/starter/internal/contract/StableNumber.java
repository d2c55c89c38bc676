package dev.binderemu.starter.internal.contract;

import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;

/** Numbers that follow from a name alone, so that two versions of a program agree on them. */
final class StableNumber {
    /** Below lie the codes that AIDL counts out, and above the two with which it asks for a version. */
    private static final int FIRST = 0x01_0000;

    private static final int COUNT = 0xfe_0000;

    private StableNumber() {}

    static int of(String name) {
        CRC32 sum = new CRC32();
        sum.update(name.getBytes(StandardCharsets.UTF_8));
        return FIRST + (int) (sum.getValue() % COUNT);
    }
}
