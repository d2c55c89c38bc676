package dev.binderemu.system.runtime;

import static dev.binderemu.system.runtime.Calls.service;

import android.os.IBinder;
import dev.binderemu.runtime.ProcessState;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** One device for a class's tests, and a new server and client for each of them. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class SharedDevice {
    TestDevice device;
    ProcessState server;
    ProcessState client;

    boolean sharedMemory() {
        return true;
    }

    @BeforeAll
    void boot(@TempDir Path folder) {
        device = new TestDevice(folder, "binder", "vndbinder");
        device.useSharedMemory(sharedMemory());
    }

    @BeforeEach
    void startProcesses() {
        server = device.guest();
        client = device.guest();
    }

    @AfterEach
    void endProcesses() {
        device.closeProcesses();
    }

    @AfterAll
    void shutDown() {
        device.close();
    }

    /** The client's proxy for a new service of the server. */
    IBinder remote(Calls.Body body) throws Exception {
        return device.connect(server, service(body), client);
    }
}
