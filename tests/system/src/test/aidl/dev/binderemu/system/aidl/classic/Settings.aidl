package dev.binderemu.system.aidl.classic;

import dev.binderemu.system.aidl.classic.IListener;
import dev.binderemu.system.aidl.classic.Point;

parcelable Settings {
    boolean enabled = true;
    byte level = -3;
    char grade = 'A';
    int retries = 0x10;
    long timeout = 500;
    float ratio = 0.25f;
    double scale = -1.5;
    String name = "default";
    int[] ports = {80, 443};
    String[] hosts = {"a", "b"};
    List<String> tags;
    Point origin;
    IListener listener;
}
