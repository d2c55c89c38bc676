package dev.binderemu.runtime.internal;

/** How a process of the system's uid tells the activity manager of an app that floods it with binders. */
interface IProxyLimitListener {
    /** The service whose extension this is. */
    const String SERVICE = "dev.binderemu.activity";

    /** Returns whether a process of that uid was killed. */
    boolean onLimitExceeded(int uid, boolean holderIsStrict);
}
