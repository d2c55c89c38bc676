package dev.binderemu.robolectric.app;

/** The same service, without a process of its own. */
public class MainProcessService extends ProbeService {}
