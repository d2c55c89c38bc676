package dev.binderemu.servicemanager;

class SharedMemoryCallTest extends CallContract {}
