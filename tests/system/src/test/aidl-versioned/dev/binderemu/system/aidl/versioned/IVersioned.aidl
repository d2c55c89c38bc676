package dev.binderemu.system.aidl.versioned;

interface IVersioned {
    void ping();
}
