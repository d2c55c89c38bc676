package dev.binderemu.docker;

import android.os.Binder;
import android.os.Process;
import android.os.ServiceManager;
import java.nio.file.Files;
import java.nio.file.Path;

/** A service that says who and where it is. As a program it publishes itself under its argument. */
class IdentityService extends IWho.Stub {
    public static void main(String[] args) {
        ServiceManager.addService(args[0], new IdentityService());
        System.out.println("serving " + args[0]);
        Binder.joinThreadPool();
    }

    @Override
    public int ownUid() {
        return Process.myUid();
    }

    @Override
    public int callingUid() {
        return Binder.getCallingUid();
    }

    @Override
    public boolean sees(String file) {
        return Files.exists(Path.of(file));
    }
}
