package dev.binderemu.starter.internal.boot;

import dev.binderemu.runtime.ProcessState;
import dev.binderemu.starter.internal.device.ContextStatus;
import dev.binderemu.starter.internal.device.DeviceRegistration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;

/** Up while every context is joined. A service of another application that is missing shows only in the details. */
final class BinderHealthIndicator implements HealthIndicator {
    private final DeviceRegistration deviceRegistration;
    private final ProcessState process;

    BinderHealthIndicator(DeviceRegistration deviceRegistration, ProcessState process) {
        this.deviceRegistration = deviceRegistration;
        this.process = process;
    }

    @Override
    public Health health() {
        List<ContextStatus> statuses = deviceRegistration.status();
        Map<String, Object> contexts = new LinkedHashMap<>();
        statuses.forEach(status -> contexts.put(status.name(), detailsOf(status)));
        // A guest that has not joined would open its driver to learn its pid.
        Health.Builder health = statuses.stream().allMatch(status -> status.problem() == null)
                ? Health.up().withDetail("pid", process.pid()).withDetail("uid", process.uid())
                : Health.down();
        return health.withDetail("contexts", contexts).build();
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
