package dev.binderemu.system.fuzz;

import java.io.IOException;
import java.util.List;

/** A parser, and what must hold whatever it is fed. */
interface Target extends AutoCloseable {
    List<String> NAMES = List.of("tcp", "mailbox", "commands", "parcel", "scenario", "aidl", "decode");

    static Target named(String name) throws IOException {
        return switch (name) {
            case "tcp" -> new TcpTarget();
            case "mailbox" -> new MailboxTarget();
            case "commands" -> new CommandsTarget();
            case "parcel" -> new ParcelTarget();
            case "scenario" -> new ScenarioTarget();
            case "aidl" -> new AidlTarget();
            case "decode" -> new DecodeTarget();
            default -> throw new IllegalArgumentException("'" + name + "' is none of " + NAMES);
        };
    }

    /** Valid inputs, for the fuzzer to start from. */
    List<byte[]> seeds() throws IOException;

    /** Throws if the input has found a fault. */
    void feed(byte[] input) throws IOException;

    @Override
    default void close() throws IOException {}
}
