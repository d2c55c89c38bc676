package dev.binderemu.starter.internal.contract;

/** An interface cannot be called across processes as it is written. */
public final class ContractException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public ContractException(String message) {
        super(message);
    }
}
