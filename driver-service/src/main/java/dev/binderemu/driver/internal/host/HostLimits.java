package dev.binderemu.driver.internal.host;

/**
 * What one driver gives its clients at most, outside the core's own state.
 *
 * @param connections of all clients together
 * @param frameBytes the largest request
 * @param unsentBytes responses that wait for one client to read them
 * @param descriptors sent by one process and not yet delivered
 */
public record HostLimits(int connections, int processes, int frameBytes, int unsentBytes, int descriptors) {
    public static final HostLimits DEFAULT = new HostLimits(16_384, 4096, 9 << 20, 16 << 20, 4096);
}
