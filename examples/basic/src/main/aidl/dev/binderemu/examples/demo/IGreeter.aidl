package dev.binderemu.examples.demo;

import dev.binderemu.examples.demo.IGreetingListener;

/** One method for each way of calling. */
interface IGreeter {
    String greet(String name);

    /** Calls the listener before it returns. */
    void greetThrough(String name, IGreetingListener listener);

    oneway void wave(String name);
}
