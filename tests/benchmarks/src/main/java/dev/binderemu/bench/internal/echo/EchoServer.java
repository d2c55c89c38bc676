package dev.binderemu.bench.internal.echo;

import java.io.OutputStream;

/** {@code EchoServer CONTENDER VIA}: prints its address, and serves until its input ends. */
public final class EchoServer {
    private EchoServer() {}

    public static void main(String[] args) throws Exception {
        System.out.println(EchoStack.named(args[0]).serve(args[1]));
        System.in.transferTo(OutputStream.nullOutputStream());
        System.exit(0);
    }
}
