package dev.binderemu.system.grpc;

/** Has an app call over its gRPC channel. A call that fails throws IllegalStateException with gRPC's status. */
interface IGrpcCaller {
    String unary(String method, String request);
    /** Sends the words on one stream, each when the reply to the last has come. */
    List<String> converse(in List<String> words);
    List<String> count(int upTo);
    /** Sends that many random bytes in one message, and says whether the same came back. */
    boolean echo(int size);
    /** Returns when a stream that never ends has had its first reply. */
    void openStream();
    String awaitEndOfStream();
    long hostPid();
}
