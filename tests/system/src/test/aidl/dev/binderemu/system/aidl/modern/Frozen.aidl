package dev.binderemu.system.aidl.modern;

@JavaOnlyImmutable
@JavaDerive(equals=true)
parcelable Frozen {
    @JavaOnlyImmutable
    @JavaDerive(equals=true)
    union Choice {
        long number = 5;
        String text;
    }

    String title = "untitled";
    List<String> lines;
    Map<String, Choice> choices;
}
