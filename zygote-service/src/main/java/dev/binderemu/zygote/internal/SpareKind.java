package dev.binderemu.zygote.internal;

/** What a waiting JVM has loaded. A class cannot be unloaded, so that decides which programs it can become. */
enum SpareKind {
    /** The runtime alone. It suits any program, also one that brings an {@code Intent} of its own. */
    PLAIN,
    /** The framework too. It suits only an installed app. */
    INSTALLED_APP
}
