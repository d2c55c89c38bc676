package dev.binderemu.framework.internal;

import android.content.pm.ApplicationInfo;
import android.content.pm.ProviderInfo;

/** What a new process needs to become its app. */
parcelable AttachResult {
    ApplicationInfo application;
    /** The IPackageManager. */
    IBinder packages;
    long notRespondingMillis;
    /** Those of this process, in the order of their creation. */
    ProviderInfo[] providers;
}
