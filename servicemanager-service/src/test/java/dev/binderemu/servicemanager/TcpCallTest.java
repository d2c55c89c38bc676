package dev.binderemu.servicemanager;

class TcpCallTest extends CallContract {
    @Override
    boolean sharedMemory() {
        return false;
    }
}
