package dev.binderemu.testkit.internal;

import java.nio.charset.StandardCharsets;
import java.util.List;

/** What {@code BinderDevice.Builder} collected. */
public record DeviceSettings(
        List<String> contexts, boolean sharedMemory, boolean appsMayRegister, List<String> declared, boolean strict) {
    private static final int MAX_NAME_BYTES = 255;

    public DeviceSettings {
        contexts = contexts.stream().distinct().toList();
        if (contexts.isEmpty()) {
            throw new IllegalArgumentException("A device needs at least one context.");
        }
        for (String name : contexts) {
            if (name.isBlank() || name.contains("/") || name.getBytes(StandardCharsets.UTF_8).length > MAX_NAME_BYTES) {
                throw new IllegalArgumentException(
                        "A context's name has 1 to " + MAX_NAME_BYTES + " bytes and no slash, unlike '" + name + "'.");
            }
        }
    }
}
