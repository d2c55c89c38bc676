package dev.binderemu.system.chaos;

import java.time.Duration;

/**
 * The size of a run. The seed fixes its faults and their order.
 *
 * @param decks how often each fault is played. One deck has up to 14 kills.
 * @param callsPerDeck the least that are made
 * @param longPause how long every app is stopped, once
 * @param boot whether the services run under Spring Boot
 */
record Plan(long seed, int decks, long callsPerDeck, Duration longPause, boolean boot) {}
