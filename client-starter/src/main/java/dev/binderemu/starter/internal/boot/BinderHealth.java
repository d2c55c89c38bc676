package dev.binderemu.starter.internal.boot;

import dev.binderemu.runtime.ProcessState;
import dev.binderemu.starter.internal.device.ContextStatus;
import dev.binderemu.starter.internal.device.DeviceRegistration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Up while every context is joined. A service of another application that is missing shows only in the details. */
final class BinderHealth {
    private final DeviceRegistration deviceRegistration;
    private final ProcessState process;

    record Report(boolean up, Map<String, Object> details) {}

    BinderHealth(DeviceRegistration deviceRegistration, ProcessState process) {
        this.deviceRegistration = deviceRegistration;
        this.process = process;
    }

    Report report() {
        List<ContextStatus> statuses = deviceRegistration.status();
        Map<String, Object> contexts = new LinkedHashMap<>();
        statuses.forEach(status -> contexts.put(status.name(), detailsOf(status)));
        boolean up = statuses.stream().allMatch(status -> status.problem() == null);
        Map<String, Object> details = new LinkedHashMap<>();
        // A guest that has not joined would open its driver to learn its pid.
        if (up) {
            details.put("pid", process.pid());
            details.put("uid", process.uid());
        }
        details.put("contexts", contexts);
        return new Report(up, details);
    }

    private Map<String, Object> detailsOf(ContextStatus status) {
        Map<String, Object> details = new LinkedHashMap<>();
        if (status.problem() != null) {
            details.put("problem", status.problem());
        } else {
            details.put("transport", process.context(status.name()).usesSharedMemory() ? "shared memory" : "tcp");
        }
        details.put("services", status.services());
        details.put("clients", status.clients());
        return details;
    }
}
