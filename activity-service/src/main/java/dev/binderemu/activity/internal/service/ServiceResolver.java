package dev.binderemu.activity.internal.service;

import android.content.Intent;
import android.content.pm.ServiceInfo;
import dev.binderemu.activity.internal.pm.PackageRegistry;
import dev.binderemu.activity.internal.state.AppProblem;
import dev.binderemu.activity.internal.state.CallerIdentity;
import dev.binderemu.activity.internal.state.ProblemLog;
import java.util.Optional;

/** Finds the service that an Intent means, and decides whether the caller may use it. Each refusal is logged. */
final class ServiceResolver {
    private final PackageRegistry packages;
    private final ProblemLog problems;

    /** What a caller wants to do, as Android's messages have it. */
    enum Use {
        BIND("bind to"),
        START("start"),
        STOP("stop"),
        PEEK("peek at");

        private final String verb;

        Use(String verb) {
            this.verb = verb;
        }
    }

    ServiceResolver(PackageRegistry packages, ProblemLog problems) {
        this.packages = packages;
        this.problems = problems;
    }

    /** @throws SecurityException with Android's message, followed by the reason */
    Optional<ServiceInfo> resolve(CallerIdentity caller, Intent intent, Use use) {
        // It is an app's Context that refuses an implicit Intent, and the shell has none.
        Optional<ServiceInfo> found =
                caller.isPrivileged() ? packages.resolveServiceOfAnyPackage(intent) : packages.resolveService(intent);
        if (found.isEmpty()) {
            log(caller, intent, use, packages.whyNoService(intent));
            return found;
        }
        ServiceInfo service = found.get();
        int owner = service.applicationInfo.uid;
        if (caller.isPrivileged() || caller.uid() == owner) {
            return found;
        }
        if (!service.exported) {
            String reason = "The service belongs to " + service.packageName + " and is not exported.";
            throw refuse(caller, intent, use, "not exported from uid " + owner, reason);
        }
        if (service.permission != null && !packages.hasPermission(service.permission, caller.uid())) {
            String reason = "The service needs the permission " + service.permission + ". "
                    + packages.whyNoPermission(service.permission, caller.uid());
            throw refuse(caller, intent, use, service.permission, reason);
        }
        return found;
    }

    private SecurityException refuse(CallerIdentity caller, Intent intent, Use use, String permission, String reason) {
        log(caller, intent, use, reason);
        String android = "Not allowed to " + use.verb + " service " + intent
                + (use == Use.START ? " without permission " + permission : "");
        return new SecurityException(android + ". " + reason);
    }

    private void log(CallerIdentity caller, Intent intent, Use use, String reason) {
        String app = packages.nameOf(caller.uid());
        problems.add(
                AppProblem.Kind.REFUSED,
                caller.pid(),
                "Process " + caller.pid() + " (" + app + ") could not " + use.verb + " the service of " + intent + ". "
                        + reason);
    }
}
