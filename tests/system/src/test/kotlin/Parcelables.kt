// The files of this folder are written for the Android SDK. The check is that they compile against our classes.
package dev.binderemu.system.sdk

import android.os.Bundle
import android.os.Parcel
import android.os.Parcelable

class Label(val size: Int, val text: String?) : Parcelable {
    override fun describeContents() = 0

    override fun writeToParcel(dest: Parcel, flags: Int) {
        dest.writeInt(size)
        dest.writeString(text)
    }

    companion object CREATOR : Parcelable.Creator<Label> {
        override fun createFromParcel(source: Parcel) = Label(source.readInt(), source.readString())

        override fun newArray(size: Int): Array<Label?> = arrayOfNulls(size)
    }
}

object LenientCreator : Parcelable.ClassLoaderCreator<Label?> {
    override fun createFromParcel(source: Parcel?): Label? = source?.let(Label::createFromParcel)

    override fun createFromParcel(source: Parcel, loader: ClassLoader): Label? = createFromParcel(source)

    override fun newArray(size: Int) = arrayOfNulls<Label>(size)
}

@Suppress("UNCHECKED_CAST")
fun readRawContainers(parcel: Parcel): Int {
    val names = parcel.readArrayList(null) as ArrayList<String>
    val counts = parcel.readHashMap(null) as HashMap<String, Int>
    parcel.readList(listOf<String>(), null)
    parcel.readList(names as List<*>, null)
    parcel.readMap(counts as Map<*, *>, null)
    parcel.writeStringArray(arrayOf("a", null))
    parcel.writeTypedList(listOf(Label(1, null), null))
    return names.size + counts.size + Label.CREATOR.createFromParcel(parcel).size
}

fun readWithDefaults(bundle: Bundle): Int =
    bundle.getString("name", "").length + bundle.getCharSequence("title", "").length + bundle.classLoader.hashCode()
