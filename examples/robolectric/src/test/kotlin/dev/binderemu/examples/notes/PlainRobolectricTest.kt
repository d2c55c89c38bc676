package dev.binderemu.examples.notes

import android.content.Intent
import org.junit.Assert.assertEquals
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.Robolectric
import org.robolectric.RobolectricTestRunner

/** The ordinary runner hands the test the service's own object, so both bugs go unseen. */
@RunWith(RobolectricTestRunner::class)
class PlainRobolectricTest {
    private val service = Robolectric.setupService(NotesService::class.java)
    private val notes = INotes.Stub.asInterface(service.onBind(Intent()))

    @Test
    fun `a large photo seems to fit`() {
        notes.attach("Trip", ByteArray(2_000_000))

        assertEquals(2_000_000L, service.filesDir.listFiles()!!.single().length())
    }

    @Test
    fun `a note seems to arrive`() {
        notes.save(Note("Trip", "Pack a tent"))

        assertEquals("Pack a tent", notes.read("Trip"))
    }
}
