package dev.binderemu.starter;

interface ICounter {
    int add(int amount);
    int reset();
}
