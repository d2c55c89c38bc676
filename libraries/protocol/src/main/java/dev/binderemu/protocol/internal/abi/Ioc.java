package dev.binderemu.protocol.internal.abi;

/** Linux's encoding of a direction, a size, a type letter and a number into one ioctl-style code. */
public final class Ioc {
    private static final int WRITE = 1 << 30;
    private static final int READ = 2 << 30;

    private Ioc() {}

    static int io(char type, int number) {
        return type << 8 | number;
    }

    static int iow(char type, int number, int size) {
        return WRITE | size << 16 | io(type, number);
    }

    static int ior(char type, int number, int size) {
        return READ | size << 16 | io(type, number);
    }

    static int iowr(char type, int number, int size) {
        return READ | iow(type, number, size);
    }

    /** The size in bytes of the argument that follows the code. */
    public static int size(int code) {
        return code >>> 16 & 0x3fff;
    }

    /** The code's place in its table. */
    public static int number(int code) {
        return code & 0xff;
    }
}
