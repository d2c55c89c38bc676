package dev.binderemu.robolectric.app;

parcelable Point;
