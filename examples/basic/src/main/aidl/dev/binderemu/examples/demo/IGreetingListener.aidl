package dev.binderemu.examples.demo;

interface IGreetingListener {
    void onGreeting(String greeting);
}
