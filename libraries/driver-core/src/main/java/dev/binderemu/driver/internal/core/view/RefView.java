package dev.binderemu.driver.internal.core.view;

/** A process's handle to an object of the process {@code ownerPid}. */
public record RefView(
        int handle,
        CallTarget object,
        int ownerPid,
        String ownerName,
        boolean dead,
        int strong,
        int weak,
        boolean linkedToDeath) {}
