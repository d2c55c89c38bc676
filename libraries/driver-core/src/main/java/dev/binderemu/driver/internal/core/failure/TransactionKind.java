package dev.binderemu.driver.internal.core.failure;

/** The three kinds of transaction. */
public enum TransactionKind {
    CALL("call"),
    ONE_WAY("one-way call"),
    REPLY("reply");

    private final String words;

    TransactionKind(String words) {
        this.words = words;
    }

    @Override
    public String toString() {
        return words;
    }
}
