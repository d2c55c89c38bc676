package dev.binderemu.starter;

import dev.binderemu.starter.ICounter;

interface IMirror {
    @Backing(type="int")
    enum Color { RED, GREEN = 7 }

    parcelable Shape {
        String name;
        long size;
        char initial;
        Color[] colors;
        List<String> tags;
        Map<String, String> notes;
    }

    List<Shape> reflect(in Shape shape, boolean twice);
    int count(ICounter counter);
    int crash();
}
