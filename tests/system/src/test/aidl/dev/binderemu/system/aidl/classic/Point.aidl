package dev.binderemu.system.aidl.classic;

parcelable Point;
