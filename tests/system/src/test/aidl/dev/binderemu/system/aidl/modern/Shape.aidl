package dev.binderemu.system.aidl.modern;

@JavaDerive(toString=true, equals=true)
union Shape {
    byte[] outline = {1, -1};
    char letter;
    List<String> words;
    ParcelFileDescriptor picture;
}
