package dev.binderemu.system.aidl.classic;

oneway interface IListener {
    void onText(String text) = 7;
    void onDone() = 3;
}
