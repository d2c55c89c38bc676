package dev.binderemu.examples.everyfailure;

oneway interface INewsListener {
    void onNews(String headline);
}
