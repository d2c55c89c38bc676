package dev.binderemu.driver.internal.host;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** A receive buffer on the driver's heap. As in the kernel, a page exists only once it has been written. */
final class PagedBuffer implements ReceiveBuffer {
    private static final int PAGE = 4096;
    private static final byte[] ZEROS = new byte[PAGE];

    private final byte[][] pages;

    PagedBuffer(int size) {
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
    public void free() {
        Arrays.fill(pages, null);
    }

    private static int inPage(int offset, int wanted) {
        return Math.min(wanted, PAGE - offset % PAGE);
    }
}
