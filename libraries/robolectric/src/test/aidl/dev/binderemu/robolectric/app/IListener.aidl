package dev.binderemu.robolectric.app;

interface IListener {
    void heard(String text);
}
