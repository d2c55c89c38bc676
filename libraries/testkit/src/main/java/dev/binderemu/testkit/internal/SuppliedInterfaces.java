package dev.binderemu.testkit.internal;

import dev.binderemu.aidl.internal.InterfaceDescriptions;
import java.nio.file.Path;
import java.util.List;

/** Gives a device's drivers the interfaces in {@code .aidl} files. */
public final class SuppliedInterfaces {
    private SuppliedInterfaces() {}

    public static void supply(DeviceBackend device, List<Path> places) {
        List<String> texts;
        try {
            texts = InterfaceDescriptions.of(places).texts();
        } catch (NoClassDefFoundError e) {
            // The compiler is optional, since its ANTLR could displace the version that a project needs.
            throw new IllegalStateException("Reading .aidl files needs dev.binderemu:aidl as a test dependency.", e);
        }
        device.contexts().stream().map(device::insight).forEach(context -> texts.forEach(context::supplySignatures));
    }
}
