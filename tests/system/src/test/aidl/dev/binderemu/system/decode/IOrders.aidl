package dev.binderemu.system.decode;

import android.content.Intent;
import android.os.Bundle;
import dev.binderemu.system.aidl.classic.Point;

interface IOrders {
    enum Speed { SLOW, FAST }

    union Payment {
        long cents;
        String voucher;
    }

    parcelable Order {
        String id;
        Speed speed;
        Payment payment;
        List<String> items;
    }

    int hang(String order, long millis) = 0;
    Order place(in Order order) = 1;
    Bundle send(in Intent intent, in Bundle options) = 2;
    boolean fill(out int[] numbers, inout List<String> names) = 3;
    oneway void note(in byte[] bytes, char letter, IBinder token) = 4;
    void move(in Point point, int after) = 5;
    void upload(in byte[] content) = 9000;
}
