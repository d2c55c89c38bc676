package dev.binderemu.system.aidl.modern;

interface IGuarded {
    @EnforcePermission("CAMERA") void one();
    @EnforcePermission(anyOf={"CAMERA", "android.Manifest.permission.SET_ALARM"}) void any();
    @EnforcePermission(allOf={"CAMERA", "dev.binderemu.system.aidl.modern.IGuarded.OWN"}) void all();

    const String OWN = "example.permission.OWN";
}
