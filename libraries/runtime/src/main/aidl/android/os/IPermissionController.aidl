package android.os;

/** The service "permission". It has the first of the methods of Android's interface, under the same code. */
interface IPermissionController {
    boolean checkPermission(String permission, int pid, int uid);
}
