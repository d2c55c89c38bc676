package dev.binderemu.activity.internal.broadcast;

import android.content.Intent;
import android.os.Build;
import dev.binderemu.activity.internal.pm.PackageRegistry;
import dev.binderemu.activity.internal.state.CallerIdentity;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Decides whether a receiver whose filter matches may have a broadcast. */
final class BroadcastRules {
    /** Intent.FLAG_RECEIVER_INCLUDE_BACKGROUND, which is hidden on Android. */
    private static final int INCLUDE_BACKGROUND = 0x0100_0000;

    private final PackageRegistry packages;
    private final Set<String> stoppedPackages = new HashSet<>();

    BroadcastRules(PackageRegistry packages) {
        this.packages = packages;
    }

    void setStopped(String packageName, boolean stopped) {
        if (stopped) {
            stoppedPackages.add(packageName);
        } else {
            stoppedPackages.remove(packageName);
        }
    }

    Optional<String> refusal(BroadcastRequest request, ReceiverTarget target) {
        return ofSender(request.sender(), target)
                .or(() -> request.permissions().stream()
                        .filter(permission -> !packages.hasPermission(permission, target.uid()))
                        .findFirst()
                        .map(permission -> "The sender requires the permission " + permission + ". "
                                + packages.whyNoPermission(permission, target.uid())))
                .or(() -> target instanceof ReceiverTarget.Declared declared
                        ? ofManifestReceiver(request, declared)
                        : Optional.empty());
    }

    private Optional<String> ofSender(CallerIdentity sender, ReceiverTarget target) {
        boolean own = sender.uid() == target.uid();
        // An app needs the permission of a receiver that it registered itself, but not of one in its manifest.
        if (sender.isPrivileged() || (own && target instanceof ReceiverTarget.Declared)) {
            return Optional.empty();
        }
        if (!own && !target.exported()) {
            return Optional.of("The receiver belongs to " + target.packageName() + " and is not exported.");
        }
        return Optional.ofNullable(target.permission())
                .filter(permission -> !packages.hasPermission(permission, sender.uid()))
                .map(permission -> "The receiver needs its senders to hold " + permission + ". "
                        + packages.whyNoPermission(permission, sender.uid()));
    }

    private Optional<String> ofManifestReceiver(BroadcastRequest request, ReceiverTarget.Declared target) {
        Intent intent = request.intent();
        if (intent.getComponent() != null) {
            return Optional.empty();
        }
        if (stoppedPackages.contains(target.packageName()) && !request.hasFlag(Intent.FLAG_INCLUDE_STOPPED_PACKAGES)) {
            return Optional.of("Its app was force-stopped, and the Intent has no FLAG_INCLUDE_STOPPED_PACKAGES.");
        }
        boolean exempt = intent.getPackage() != null
                || target.info().applicationInfo.targetSdkVersion < Build.VERSION_CODES.O
                || request.hasFlag(INCLUDE_BACKGROUND)
                || ProtectedBroadcasts.reachesManifests(intent.getAction())
                || (!request.permissions().isEmpty()
                        && request.permissions().stream().allMatch(packages::isSignaturePermission));
        return exempt
                ? Optional.empty()
                : Optional.of("Background execution not allowed: an implicit broadcast does not reach a receiver in a"
                        + " manifest. Give the Intent a package or a component.");
    }
}
