package dev.binderemu.system.runtime;

class SharedMemoryCallTest extends CallContract {}
