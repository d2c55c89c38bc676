package dev.binderemu.examples.notes;

interface INotes {
    /** Stores the Note under the key "note". */
    void save(in Bundle request);

    void attach(String title, in byte[] photo);

    @nullable String read(String title);
}
