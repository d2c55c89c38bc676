package dev.binderemu.examples.notes

import android.app.Service
import android.content.Intent
import android.os.Bundle
import android.os.IBinder
import java.io.File

/** Keeps notes in preferences, and their photos in files. It has two bugs, on purpose. */
class NotesService : Service() {
    private val texts by lazy { getSharedPreferences("notes", MODE_PRIVATE) }

    override fun onBind(intent: Intent): IBinder = object : INotes.Stub() {
        // The first bug: a Bundle from another process needs `request.classLoader = classLoader` to find Note.
        override fun save(request: Bundle) {
            val note = request.getParcelable("note", Note::class.java)!!
            texts.edit().putString(note.title, note.text).apply()
        }

        // The second bug: a photo can be larger than a call may be, so it should come through a ParcelFileDescriptor.
        override fun attach(title: String, photo: ByteArray) = File(filesDir, "${title.hashCode()}.jpg").writeBytes(photo)

        override fun read(title: String) = texts.getString(title, null)
    }
}
