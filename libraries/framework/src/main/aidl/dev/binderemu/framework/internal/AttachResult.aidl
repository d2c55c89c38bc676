package dev.binderemu.framework.internal;

import android.content.pm.ApplicationInfo;

/** What a new process needs to become its app. */
parcelable AttachResult {
    ApplicationInfo application;
    /** The IPackageManager. */
    IBinder packages;
    long notRespondingMillis;
}
