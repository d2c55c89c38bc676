package dev.binderemu.activity.internal.service;

import android.content.Context;
import dev.binderemu.activity.internal.process.ProcessRecord;
import dev.binderemu.framework.internal.IServiceConnection;

/** One call of {@code bindService}. Two calls with the same arguments are two records, and one unbind removes both. */
final class ConnectionRecord {
    final ProcessRecord client;
    final IServiceConnection callback;
    final IntentBindRecord binding;
    final boolean autoCreate;
    final long sinceMillis = System.currentTimeMillis();

    ConnectionRecord(ProcessRecord client, IServiceConnection callback, IntentBindRecord binding, long flags) {
        this.client = client;
        this.callback = callback;
        this.binding = binding;
        this.autoCreate = (flags & Context.BIND_AUTO_CREATE) != 0;
    }
}
