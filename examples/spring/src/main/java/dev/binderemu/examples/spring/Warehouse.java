package dev.binderemu.examples.spring;

import dev.binderemu.starter.OneWay;

/** A plain Java interface: no AIDL, no generated code. */
public interface Warehouse {
    /** Sets the goods aside, and tells {@code tracker} when they have left. */
    Reservation reserve(Order order, Tracker tracker);

    record Order(int number, String product, int quantity) {}

    record Reservation(String shelf) {}

    /** Passed by reference: the warehouse calls back into the shop. */
    interface Tracker {
        @OneWay
        void shipped(Order order);
    }
}
