package dev.binderemu.activity.internal.report;

import dev.binderemu.activity.internal.service.ServiceView;
import dev.binderemu.activity.internal.state.AppProblem;
import java.util.List;

/** The activity manager's state at one moment. It is plain data, which travels as JSON. */
public record ActivitySnapshot(
        long takenAtMillis,
        List<PackageView> packages,
        List<AppProcessView> processes,
        List<ServiceView> services,
        List<AppProblem> problems) {
    /** For readers other than root. */
    public ActivitySnapshot withoutStacks() {
        List<AppProblem> headlines = problems.stream()
                .map(each -> new AppProblem(each.kind(), each.pid(), each.text(), "", each.atMillis(), each.times()))
                .toList();
        return new ActivitySnapshot(takenAtMillis, packages, processes, services, headlines);
    }

    /** An installed app. */
    public record PackageView(String name, int uid) {}

    /**
     * @param pid 0 until it has been started
     * @param idle whether it is only kept in case it is needed again
     */
    public record AppProcessView(int pid, int uid, String name, String packageName, boolean attached, boolean idle) {}
}
