package dev.binderemu.system.aidl.modern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.os.IPermissionController;
import android.os.PermissionEnforcer;
import android.os.Process;
import android.os.RemoteException;
import dev.binderemu.testkit.BinderDevice;
import dev.binderemu.testkit.SimulatedProcess;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;

class EnforcePermissionTest {
    private static final String CAMERA = "android.permission.CAMERA";
    private static final String ALARM = "com.android.alarm.permission.SET_ALARM";

    private final Set<String> granted = ConcurrentHashMap.newKeySet();

    @Test
    void theServicePermissionDecidesForEachCaller() throws RemoteException {
        try (BinderDevice device = BinderDevice.start()) {
            device.process("server").publish("guarded", new Guarded());
            SimulatedProcess app = device.process("app");
            SimulatedProcess system = device.process("system", Process.SYSTEM_UID);
            assertThat(refusals(system)).isEmpty();
            assertThat(refusals(app)).hasSize(3).allMatch(why -> why.contains("no service 'permission'"));

            system.publish("permission", new IPermissionController.Stub() {
                @Override
                public boolean checkPermission(String permission, int pid, int uid) {
                    return pid == app.pid() && uid == app.uid() && granted.contains(permission);
                }
            });
            String one = "Access denied, requires: " + CAMERA;
            String any = "Access denied, requires: anyOf={" + CAMERA + ", " + ALARM + "}";
            String all = "Access denied, requires: allOf={" + CAMERA + ", " + IGuarded.OWN + "}";
            assertThat(refusals(app)).containsExactly(one, any, all);
            granted.add(ALARM);
            assertThat(refusals(app)).containsExactly(one, all);
            granted.add(CAMERA);
            assertThat(refusals(app)).containsExactly(all);
            granted.add(IGuarded.OWN);
            assertThat(refusals(app)).isEmpty();
            assertThat(refusals(device.process("other"))).containsExactly(one, any, all);
        }
    }

    @Test
    void aStubUsesTheEnforcerThatItWasGiven() throws RemoteException {
        PermissionEnforcer cameraOnly = new PermissionEnforcer() {
            @Override
            protected int checkPermission(String permission, int pid, int uid) {
                return permission.equals(CAMERA) ? 0 : 2;
            }
        };
        try (BinderDevice device = BinderDevice.start()) {
            device.process("server").publish("guarded", new Guarded(cameraOnly));

            assertThat(refusals(device.process("app")))
                    .singleElement()
                    .asString()
                    .contains("allOf");
        }
        assertThatThrownBy(() -> new Guarded(null)).isInstanceOf(IllegalArgumentException.class);
    }

    private static List<String> refusals(SimulatedProcess caller) throws RemoteException {
        IGuarded service = IGuarded.Stub.asInterface(caller.awaitService("guarded"));
        List<String> messages = new ArrayList<>();
        for (Call call : List.<Call>of(service::one, service::any, service::all)) {
            try {
                caller.run(call::run);
            } catch (SecurityException e) {
                messages.add(e.getMessage());
            }
        }
        return messages;
    }

    private interface Call {
        void run() throws RemoteException;
    }

    private static final class Guarded extends IGuarded.Stub {
        Guarded() {}

        Guarded(PermissionEnforcer enforcer) {
            super(enforcer);
        }

        @Override
        public void one() {
            one_enforcePermission();
        }

        @Override
        public void any() {
            any_enforcePermission();
        }

        @Override
        public void all() {
            all_enforcePermission();
        }
    }
}
