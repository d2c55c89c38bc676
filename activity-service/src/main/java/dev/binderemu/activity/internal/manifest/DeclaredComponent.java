package dev.binderemu.activity.internal.manifest;

import android.content.IntentFilter;
import android.content.pm.ComponentInfo;
import java.util.List;

/** A service, receiver or provider, with its intent filters. Its {@code info} has no {@code applicationInfo} yet. */
public record DeclaredComponent<T extends ComponentInfo>(
        T info, List<IntentFilter> filters, ManifestLocation location) {}
