package dev.binderemu.bench.internal.echo;

/** One thread's way to call a server that sends its argument back. */
interface Echo {
    byte[] call(byte[] payload) throws Exception;
}
