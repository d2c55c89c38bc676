package dev.binderemu.robolectric.app;

import android.app.Application;

public class ProbeApplication extends Application {
    String createdIn;

    @Override
    public void onCreate() {
        super.onCreate();
        createdIn = getProcessName();
    }
}
