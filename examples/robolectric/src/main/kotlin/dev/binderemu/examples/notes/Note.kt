package dev.binderemu.examples.notes

import android.os.Parcel
import android.os.Parcelable

data class Note(val title: String, val text: String) : Parcelable {
    override fun describeContents() = 0

    override fun writeToParcel(out: Parcel, flags: Int) {
        out.writeString(title)
        out.writeString(text)
    }

    companion object CREATOR : Parcelable.Creator<Note> {
        override fun createFromParcel(source: Parcel) = Note(source.readString()!!, source.readString()!!)

        override fun newArray(size: Int) = arrayOfNulls<Note>(size)
    }
}
