package dev.binderemu.system.runtime;

class TcpCallTest extends CallContract {
    @Override
    boolean sharedMemory() {
        return false;
    }
}
