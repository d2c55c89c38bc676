package dev.binderemu.docker;

interface IWho {
    int ownUid();
    int callingUid();
    boolean sees(String file);
}
