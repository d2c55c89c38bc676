package dev.binderemu.examples.everyfailure;

interface IBank {
    void charge(String order, int cents);
}
