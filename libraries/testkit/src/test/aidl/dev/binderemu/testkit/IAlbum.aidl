package dev.binderemu.testkit;

import android.os.Bundle;

interface IAlbum {
    int count(String name);
    oneway void touch(String name);
    void put(String name, in byte[] thumbnail, in byte[] photo, in Bundle extras);
    Bundle get();
}
