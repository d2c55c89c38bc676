package dev.binderemu.driver.internal.host;

import dev.binderemu.driver.internal.core.limit.HeapBudget;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** A receive buffer on the driver's heap. As in the kernel, a page exists only once it has been written. */
final class PagedBuffer implements ReceiveBuffer {
    private static final int PAGE = 4096;
    private static final byte[] ZEROS = new byte[PAGE];

    private final byte[][] pages;
    private final HeapBudget.Account account;

    PagedBuffer(int size, HeapBudget.Account account) {
        this.account = account;
        pages = new byte[(size + PAGE - 1) / PAGE][];
    }

    @Override
    public void write(int offset, ByteBuffer source, int index, int length) {
        for (int done = 0, step; done < length; done += step) {
            int at = offset + done;
            step = inPage(at, length - done);
            byte[] page = pages[at / PAGE];
            if (page == null) {
                page = new byte[PAGE];
                pages[at / PAGE] = page;
                account.take(PAGE);
            }
            source.get(index + done, page, at % PAGE, step);
        }
    }

    @Override
    public void zero(int offset, int length) {
        for (int done = 0, step; done < length; done += step) {
            int at = offset + done;
            step = inPage(at, length - done);
            byte[] page = pages[at / PAGE];
            if (page != null) {
                Arrays.fill(page, at % PAGE, at % PAGE + step, (byte) 0);
            }
        }
    }

    @Override
    public void read(int offset, ByteBuffer target) {
        for (int at = offset, step; target.hasRemaining(); at += step) {
            step = inPage(at, target.remaining());
            byte[] page = pages[at / PAGE];
            target.put(page == null ? ZEROS : page, at % PAGE, step);
        }
    }

    @Override
    public boolean isOnHeap() {
        return true;
    }

    @Override
    public void discard(int offset, int length) {
        for (int page = (offset + PAGE - 1) / PAGE; page < (offset + length) / PAGE; page++) {
            if (pages[page] != null) {
                pages[page] = null;
                account.giveBack(PAGE);
            }
        }
    }

    @Override
    public void free() {
        discard(0, pages.length * PAGE);
    }

    private static int inPage(int offset, int wanted) {
        return Math.min(wanted, PAGE - offset % PAGE);
    }
}
