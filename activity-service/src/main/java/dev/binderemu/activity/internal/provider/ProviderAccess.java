package dev.binderemu.activity.internal.provider;

import android.content.pm.ProviderInfo;
import dev.binderemu.activity.internal.pm.PackageRegistry;
import dev.binderemu.activity.internal.process.ProcessRecord;
import dev.binderemu.activity.internal.state.AppProblem;
import dev.binderemu.activity.internal.state.CallerIdentity;
import dev.binderemu.activity.internal.state.ProblemLog;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the provider of an authority, and decides whether a process may have its binder. Each refusal is logged. */
record ProviderAccess(PackageRegistry packages, ProblemLog problems) {
    /** @throws SecurityException with Android's message, followed by the reason */
    Optional<ProviderInfo> resolve(ProcessRecord client, String authority) {
        Optional<ProviderInfo> found = packages.resolveProvider(authority);
        if (found.isEmpty()) {
            log(client, authority, "No installed manifest has an enabled <provider> with that authority.");
            return found;
        }
        ProviderInfo provider = found.get();
        int owner = provider.applicationInfo.uid;
        if (client.uid() == owner || new CallerIdentity(client.pid(), client.uid()).isPrivileged()) {
            return found;
        }
        if (!provider.exported) {
            String reason = "The provider belongs to " + provider.packageName + " and is not exported.";
            throw refuse(client, authority, provider, "that is not exported from UID " + owner, reason);
        }
        if (!holdsAnyPermission(client.uid(), provider)) {
            String needed = "requires " + provider.readPermission + " or " + provider.writePermission;
            String reason = packages.whyNoPermission(provider.readPermission, client.uid());
            throw refuse(client, authority, provider, needed, reason);
        }
        return found;
    }

    /** Any right at all opens a provider, which then checks each file itself. So does a missing permission. */
    private boolean holdsAnyPermission(int uid, ProviderInfo provider) {
        if (provider.readPermission == null || provider.writePermission == null) {
            return true;
        }
        Stream<String> ofPaths = Stream.ofNullable(provider.pathPermissions)
                .flatMap(Arrays::stream)
                .flatMap(path -> Stream.of(path.getReadPermission(), path.getWritePermission()));
        return Stream.concat(Stream.of(provider.readPermission, provider.writePermission), ofPaths)
                .filter(Objects::nonNull)
                .anyMatch(permission -> packages.hasPermission(permission, uid));
    }

    private SecurityException refuse(
            ProcessRecord client, String authority, ProviderInfo provider, String denial, String reason) {
        log(client, authority, reason);
        return new SecurityException("Permission Denial: opening provider " + provider.name + " from " + client.name()
                + " (pid=" + client.pid() + ", uid=" + client.uid() + ") " + denial + ". " + reason);
    }

    void log(ProcessRecord client, String authority, String reason) {
        problems.add(
                AppProblem.Kind.REFUSED,
                client.pid(),
                "The " + client + " could not open the provider " + authority + ". " + reason);
    }
}
