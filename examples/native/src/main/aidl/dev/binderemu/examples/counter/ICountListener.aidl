package dev.binderemu.examples.counter;

interface ICountListener {
    void onChanged(int total);
}
