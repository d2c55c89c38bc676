package dev.binderemu.activity.internal.broadcast;

import android.content.Intent;
import dev.binderemu.framework.internal.BroadcastDelivery;
import dev.binderemu.framework.internal.BroadcastResult;
import java.util.ArrayList;
import java.util.List;

/** A broadcast on its way. The manager's lock guards it. */
final class BroadcastRecord {
    final BroadcastRequest request;

    /** By falling priority. */
    private final List<ReceiverTarget> unfinished;

    private BroadcastResult result;

    BroadcastRecord(BroadcastRequest request, List<ReceiverTarget> targets) {
        this.request = request;
        this.unfinished = new ArrayList<>(targets);
        this.result = request.initial();
    }

    /** Even an unordered broadcast reaches a receiver only after those of a higher priority. */
    boolean isTurnOf(ReceiverTarget target) {
        ReceiverTarget first = unfinished.get(0);
        return request.ordered() ? first.equals(target) : first.priority() == target.priority();
    }

    /** A registered receiver counts as finished at once, unless someone depends on it. */
    boolean waitsFor(ReceiverTarget target) {
        return target instanceof ReceiverTarget.Declared || request.ordered() || request.resultTo() != null;
    }

    void takeResult(BroadcastResult given) {
        if (request.ordered()) {
            result = given;
            result.aborted &= !request.hasFlag(Intent.FLAG_RECEIVER_NO_ABORT);
        }
    }

    boolean isAborted() {
        return result.aborted;
    }

    void finished(ReceiverTarget target) {
        unfinished.remove(target);
    }

    boolean isDone() {
        return unfinished.isEmpty();
    }

    BroadcastDelivery deliveryTo(ReceiverTarget target, int call) {
        BroadcastDelivery delivery = outcome();
        delivery.call = call;
        delivery.ordered = request.ordered();
        if (target instanceof ReceiverTarget.Declared declared) {
            delivery.intent = new Intent(request.intent()).setComponent(declared.component());
        }
        return delivery;
    }

    /** What the sender's result receiver gets, which Android does not mark as ordered. */
    BroadcastDelivery outcome() {
        BroadcastDelivery delivery = new BroadcastDelivery();
        delivery.intent = request.intent();
        delivery.result = result;
        return delivery;
    }
}
