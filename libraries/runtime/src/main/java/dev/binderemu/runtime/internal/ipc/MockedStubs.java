package dev.binderemu.runtime.internal.ipc;

import android.os.Binder;
import android.os.IBinder;
import android.os.IInterface;

/** A plain mock of a Stub mocks {@code onTransact} too, so its callers would read zeros from an empty reply. */
final class MockedStubs {
    private MockedStubs() {}

    /** For an object that has not known a call. A real object is always alive in its own process, and a mock is not. */
    static void refuse(Binder target, int code) {
        if (target instanceof IInterface
                && code >= IBinder.FIRST_CALL_TRANSACTION
                && code <= IBinder.LAST_CALL_TRANSACTION
                && !(target.isBinderAlive() && target.pingBinder())) {
            throw new IllegalStateException(
                    "The called object is a plain mock of " + target.getClass().getName()
                            + ". Its onTransact is mocked too, so no call from another process reaches its methods. Make it"
                            + " with spy(IFoo.Stub.class) in place of mock(IFoo.Stub.class), or with spy(new Foo()).");
        }
    }
}
