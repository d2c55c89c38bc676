package dev.binderemu.protocol.internal.abi;

import org.jspecify.annotations.Nullable;

/** The kinds of object that a transaction's data can hold. Each starts with its 4-byte tag. */
public enum ObjectType {
    BINDER('s', 'b', '*', 24),
    WEAK_BINDER('w', 'b', '*', 24),
    HANDLE('s', 'h', '*', 24),
    WEAK_HANDLE('w', 'h', '*', 24),
    FD('f', 'd', '*', 24),
    FDA('f', 'd', 'a', 32),
    PTR('p', 't', '*', 40);

    private static final ObjectType[] ALL = values();

    private final int tag;
    private final int size;

    ObjectType(char first, char second, char third, int size) {
        this.tag = first << 24 | second << 16 | third << 8 | 0x85;
        this.size = size;
    }

    public int tag() {
        return tag;
    }

    public int size() {
        return size;
    }

    public static @Nullable ObjectType of(int tag) {
        for (ObjectType type : ALL) {
            if (type.tag == tag) {
                return type;
            }
        }
        return null;
    }
}
