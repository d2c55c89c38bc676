package dev.binderemu.system.decode;

import android.content.Intent;
import android.os.Bundle;
import android.os.IBinder;
import android.os.ServiceSpecificException;
import dev.binderemu.system.aidl.classic.Point;
import java.util.Arrays;
import java.util.List;

/** It answers with what it was given. */
final class Orders extends IOrders.Stub {
    @Override
    public int hang(String order, long millis) {
        if (millis < 0) {
            throw new ServiceSpecificException(7, "too early");
        }
        return order.length();
    }

    @Override
    public Order place(Order order) {
        return order;
    }

    @Override
    public Bundle send(Intent intent, Bundle options) {
        options.putString("action", intent.getAction());
        return options;
    }

    @Override
    public boolean fill(int[] numbers, List<String> names) {
        Arrays.fill(numbers, 5);
        return names.add("b");
    }

    @Override
    public void note(byte[] bytes, char letter, IBinder token) {}

    @Override
    public void move(Point point, int after) {}

    @Override
    public void upload(byte[] content) {}
}
