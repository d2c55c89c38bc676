package dev.binderemu.examples.everyfailure;

oneway interface IUpload {
    void write(String chunk);
    void finish();
}
