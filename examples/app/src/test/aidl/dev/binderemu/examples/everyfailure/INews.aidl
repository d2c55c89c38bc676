package dev.binderemu.examples.everyfailure;

import dev.binderemu.examples.everyfailure.INewsListener;

interface INews {
    void subscribe(INewsListener listener);
    void unsubscribe(INewsListener listener);
}
