package dev.binderemu.examples.notes

import android.os.Bundle

fun INotes.save(note: Note) = save(Bundle().apply { putParcelable("note", note) })
