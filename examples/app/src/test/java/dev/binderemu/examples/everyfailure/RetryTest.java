package dev.binderemu.examples.everyfailure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.os.RemoteException;
import android.os.ServiceManager;
import dev.binderemu.testkit.BinderDevice;
import dev.binderemu.testkit.EveryFailure;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** A shop that tries again when a payment fails. */
class RetryTest {
    /** It remembers each order, so a second attempt costs nothing. */
    static class Bank extends IBank.Stub {
        final AtomicInteger charged = new AtomicInteger();
        private final Set<String> orders = ConcurrentHashMap.newKeySet();

        @Override
        public void charge(String order, int cents) {
            if (orders.add(order)) {
                charged.addAndGet(cents);
            }
        }
    }

    /** The planted bug: a call that has failed may have run. */
    static class Planted extends RetryTest {
        @Override
        Bank newBank() {
            return new Bank() {
                @Override
                public void charge(String order, int cents) {
                    charged.addAndGet(cents);
                }
            };
        }
    }

    Bank newBank() {
        return new Bank();
    }

    static boolean pay(IBank bank, String order, int cents) {
        for (int attempt = 0; attempt < 3; attempt++) {
            try {
                bank.charge(order, cents);
                return true;
            } catch (RemoteException e) {
                // The next attempt may get through.
            }
        }
        return false;
    }

    @EveryFailure
    void anOrderIsChargedAtMostOnce(BinderDevice device) {
        Bank bank = newBank();
        device.process("bank").publish("bank", bank);

        boolean paid = pay(IBank.Stub.asInterface(ServiceManager.getService("bank")), "order-1", 500);

        if (paid) {
            assertEquals(500, bank.charged.get());
        } else {
            assertTrue(bank.charged.get() <= 500);
        }
    }
}
