package dev.binderemu.examples.spring;

import java.util.Map;

/** What the warehouse may ask the shop. */
public interface Shop {
    /** How much of each product has been sold. */
    Map<String, Integer> sales();
}
