package dev.binderemu.driver.internal.insight.decode;

/**
 * The data of a call or a reply, as far as it was kept.
 *
 * @param size how many bytes were sent
 */
@SuppressWarnings("ArrayRecordComponent") // Payloads are never compared.
public record Payload(byte[] head, long size) {}
