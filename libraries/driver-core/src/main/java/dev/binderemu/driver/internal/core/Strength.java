package dev.binderemu.driver.internal.core;

/** A strong reference keeps an object alive and may call it. A weak one only keeps its identity. */
enum Strength {
    STRONG,
    WEAK
}
