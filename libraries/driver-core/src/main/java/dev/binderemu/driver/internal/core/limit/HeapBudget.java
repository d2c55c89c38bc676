package dev.binderemu.driver.internal.core.limit;

/**
 * The heap that a driver spends on its clients.
 *
 * <p>Three quarters go to whoever asks first. Past that, an account may hold only a small share of what is still
 * free. So those that have taken most are refused, and the rest carry on.
 */
public final class HeapBudget {
    private static final int SHARES = 32;

    private final long size;
    private final Runnable shrinker;
    private long free;

    /** @param shrinker gives back what is only a cache */
    public HeapBudget(long size, Runnable shrinker) {
        this.size = size;
        this.shrinker = shrinker;
        this.free = size;
    }

    public Account newAccount() {
        return new Account();
    }

    /** Whether one part in {@code parts} would be free after this many more bytes. */
    public boolean keepsFree(int parts, long bytes) {
        if (free - bytes < size / parts) {
            shrinker.run();
        }
        return free - bytes >= size / parts;
    }

    public long used() {
        return size - free;
    }

    /** What one client holds of one kind. Asking and taking are apart, since some things cannot be refused. */
    public final class Account {
        private long held;

        private Account() {}

        public boolean allows(long bytes) {
            return keepsFree(4, bytes) || held + bytes <= (free - bytes) / SHARES;
        }

        public void take(long bytes) {
            held += bytes;
            free -= bytes;
        }

        public void giveBack(long bytes) {
            take(-bytes);
        }
    }
}
