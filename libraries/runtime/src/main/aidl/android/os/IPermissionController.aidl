package android.os;

/** The service "permission". It has the first of the methods of Android's interface, under the same code. */
interface IPermissionController {
    /** The activity manager publishes its own under this name, and leaves "permission" to users. */
    const String NAME = "dev.binderemu.permission";

    boolean checkPermission(String permission, int pid, int uid);
}
