package dev.binderemu.servicemanager.internal;

import dev.binderemu.protocol.internal.hidl.HidlMethod;
import java.util.List;
import java.util.stream.Stream;

/** The HIDL instances that a VINTF manifest would list. The manager's own is always among them. */
final class HidlManifest {
    private final List<HidlName> declared;

    HidlManifest(List<String> names) {
        declared = Stream.concat(Stream.of(HidlMethod.MANAGER_1_2 + "/default"), names.stream())
                .map(HidlName::parse)
                .filter(HidlName::isValid)
                .toList();
    }

    boolean lists(HidlName name) {
        return declared.stream().anyMatch(entry -> entry.covers(name));
    }

    List<String> instancesOf(String interfaceName) {
        return declared.stream()
                .map(HidlName::instance)
                .filter(instance -> lists(new HidlName(interfaceName, instance)))
                .distinct()
                .sorted()
                .toList();
    }
}
