package dev.binderemu.framework.internal;

import dev.binderemu.framework.internal.BroadcastDelivery;

/** A registered receiver, or a sender that waits for its broadcast's result. */
oneway interface IIntentReceiver {
    void performReceive(in BroadcastDelivery delivery);
}
